// SPDX-License-Identifier: GPL-2.0-only
/* The driver's own windows: the timed message, and the farewell text that shows after a halt. */

#include <linux/cleanup.h>
#include <linux/fs.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "internal.h"

#define MAX_BYTES	4096

/* How long each page of a long message shows. */
#define MIN_PAGE_MS	1500
#define MAX_PAGE_MS	3000

/*
 * A timed message, or the farewell (the text shown after a halt). Each write allocates a new one,
 * so a refused write changes nothing.
 */
struct st7920_message {
	struct st7920_window window;
	struct st7920_pages pages;
	unsigned int ms;		/* the time that was asked for; 0 for no end */
	unsigned int page_ms;		/* the time for each page; 0 if no timer is needed */
	unsigned int left_ms;		/* the time left, from the start of this page */
	size_t len;
	char utf8[MAX_BYTES + 1];	/* with room for the newline that a read adds */
};

/*
 * Tell whether a message has text to show. A lone newline does not count: it is stored only so that
 * later writes can append to it.
 */
static bool st7920_message_has_text(const struct st7920_message *message)
{
	return message && message->len > (message->utf8[0] == '\n');
}

/* Fill @new with the text of @write, after that of @old if the write continues it. */
static int st7920_message_fill(struct st7920_message *new, const struct st7920_message *old,
			       const struct st7920_write *write)
{
	if (old && (write->append || !write->first)) {
		new->len = old->len;
		memcpy(new->utf8, old->utf8, old->len);
		if (!write->first)
			new->ms = old->ms;
	}
	if (new->len + write->len > MAX_BYTES)
		return -EFBIG;

	memcpy(new->utf8 + new->len, write->utf8, write->len);
	new->len += write->len;
	new->utf8[new->len] = '\n';
	new->pages.utf8 = new->utf8;
	new->pages.len = new->len;

	return 0;
}

/*
 * Lay a message out and render it, so that its fonts are loaded now. Later it is rendered from a
 * timer, which may not wait for a font, or at a halt, when the disk is gone.
 */
static int st7920_message_lay_out(struct st7920_screen *screen, void *data)
{
	struct st7920_message *message = data;
	const struct st7920_write write = st7920_window_text(message->utf8, message->len);
	struct st7920_window *window = &message->window;
	struct st7920_scene *scene = &window->scene;

	if (window->depth == ST7920_MESSAGE) {
		st7920_pages_plan(&message->pages, scene);
		window->boxed = message->pages.boxed;
	} else {
		st7920_scene_set_font(scene, screen->scene.charset.small);
		st7920_text_try_write(&scene->text, &write);
		st7920_text_commit_write(&scene->text, &write);
		st7920_scene_show_text(scene);
	}
	st7920_stack_render_window(screen, window);

	return 0;
}

static void st7920_message_start_timer(struct st7920_screen *screen,
				       const struct st7920_message *message)
{
	unsigned int ms = min_not_zero(message->page_ms, message->left_ms);

	if (ms)
		mod_delayed_work(system_freezable_wq, &screen->message_timer, msecs_to_jiffies(ms));
}

/*
 * Show a message. If it needs several screenfuls (pages), divide its time between them, and extend
 * that time if it is too short to read them all.
 */
static void st7920_message_start(struct st7920_screen *screen, struct st7920_message *message)
{
	unsigned int pages = message->pages.count;

	message->page_ms = message->ms;
	message->left_ms = message->ms;
	if (pages > 1 && message->ms) {
		message->left_ms = max(message->ms, pages * MIN_PAGE_MS);
		message->page_ms = min(DIV_ROUND_UP(message->left_ms, pages), MAX_PAGE_MS);
	} else if (pages > 1) {
		message->page_ms = MAX_PAGE_MS;
	}

	if (st7920_message_has_text(message))
		st7920_stack_add(screen, &message->window);
	st7920_message_start_timer(screen, message);
}

static void st7920_message_replace(struct st7920_screen *screen, enum st7920_depth depth,
				   struct st7920_message *new)
{
	if (screen->messages[depth])
		st7920_stack_remove(screen, &screen->messages[depth]->window);
	kfree(screen->messages[depth]);
	screen->messages[depth] = new;
}

void st7920_message_timer(struct work_struct *work)
{
	struct st7920_screen *screen = container_of(work, struct st7920_screen, message_timer.work);
	struct st7920_message *message;

	guard(mutex)(&screen->lock);

	/* Do nothing if the message ended or another began while this work waited for the lock. */
	message = screen->messages[ST7920_MESSAGE];
	if (!message || !message->page_ms || delayed_work_pending(&screen->message_timer))
		return;

	if (message->ms && message->left_ms <= message->page_ms) {
		st7920_message_replace(screen, ST7920_MESSAGE, NULL);
	} else {
		if (message->ms)
			message->left_ms -= message->page_ms;
		st7920_pages_turn(&message->pages, &message->window.scene);
		st7920_message_start_timer(screen, message);
	}
	st7920_screen_update(screen);
}

int st7920_message_write(struct st7920_screen *screen, enum st7920_depth depth,
			 struct device *node, const struct st7920_write *write)
{
	struct st7920_message *new __free(kfree) = kzalloc(sizeof(*new), GFP_KERNEL);
	struct st7920_writers *writers = &screen->message_writers[depth];
	struct st7920_write *joined __free(kfree) = NULL;
	int ret;

	if (!new)
		return -ENOMEM;
	if (write->ms > ST7920_MAX_MS)
		return -ERANGE;
	if (write->len > MAX_BYTES)
		return -EFBIG;

	guard(mutex)(&screen->load_lock);
	guard(mutex)(&screen->lock);

	/* Once a message has ended, any file that is still open may begin the next. */
	if (!screen->messages[depth] && !writers->held)
		writers->owner = write->writer;

	joined = st7920_writers_join(writers, write);
	if (IS_ERR_OR_NULL(joined))
		return PTR_ERR_OR_ZERO(joined);

	new->ms = joined->ms == ST7920_USUAL_MS ? screen->message_ms : joined->ms;
	ret = st7920_message_fill(new, screen->messages[depth], joined);
	if (ret)
		return ret;

	st7920_stack_init_window(screen, &new->window, depth, NULL);
	ret = st7920_with_fonts(screen, node, st7920_message_lay_out, new);
	if (ret)
		return ret;

	if (depth == ST7920_MESSAGE)
		st7920_message_start(screen, new);
	st7920_message_replace(screen, depth, no_free_ptr(new));
	st7920_screen_update(screen);

	return 0;
}

ssize_t st7920_message_read(struct st7920_screen *screen, enum st7920_depth depth, char *buf,
			    loff_t offset, size_t count)
{
	const struct st7920_message *message;
	size_t len;

	guard(mutex)(&screen->lock);

	message = screen->messages[depth];
	if (!message)
		return memory_read_from_buffer(buf, count, &offset, "\n", 1);

	len = message->len;
	if (!len || message->utf8[len - 1] != '\n')
		len++;

	return memory_read_from_buffer(buf, count, &offset, message->utf8, len);
}

void st7920_farewell_follow_font(struct st7920_screen *screen, struct device *node)
{
	if (screen->messages[ST7920_FAREWELL])
		st7920_with_fonts(screen, node, st7920_message_lay_out,
				  screen->messages[ST7920_FAREWELL]);
}

bool st7920_farewell_show(struct st7920_screen *screen)
{
	struct st7920_message *farewell;

	guard(mutex)(&screen->lock);

	farewell = screen->messages[ST7920_FAREWELL];
	if (!st7920_message_has_text(farewell))
		return false;

	/*
	 * The system is halting: load no more fonts. Keep the backlight on for the halt message
	 * only if it would be on for the panel's own text and picture.
	 */
	screen->parts.tried = ~0UL;
	screen->scene.layout->render(&screen->scene, screen->wanted);
	farewell->window.scene.dark = !screen->wanted->view.lit;

	st7920_stack_add(screen, &farewell->window);
	st7920_screen_update(screen);

	return true;
}
