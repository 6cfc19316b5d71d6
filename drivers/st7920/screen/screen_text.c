// SPDX-License-Identifier: GPL-2.0-only
/* Writing and reading the screen's text, choosing its font, and making a snapshot. */

#include <linux/cleanup.h>
#include <linux/fs.h>
#include <linux/ktime.h>
#include <linux/slab.h>

#include "internal.h"

struct st7920_writing {
	struct st7920_text *text;
	const struct st7920_write *write;
};

static int st7920_try_writing(struct st7920_screen *screen, void *data)
{
	const struct st7920_writing *writing = data;

	return st7920_text_try_write(writing->text, writing->write);
}

static int st7920_render_all(struct st7920_screen *screen, void *unused)
{
	st7920_stack_render(screen, true);

	return 0;
}

int st7920_scene_write(struct st7920_screen *screen, struct st7920_scene *scene,
		       struct device *node, const struct st7920_write *write)
{
	struct st7920_write *joined __free(kfree) = NULL;
	struct st7920_writing writing = { &scene->text, write };
	int ret;

	if (write->row < 0) {
		joined = st7920_writers_join(&scene->text.writers, write);
		if (IS_ERR_OR_NULL(joined))
			return PTR_ERR_OR_ZERO(joined);

		writing.write = joined;
	}

	ret = st7920_with_fonts(screen, node, st7920_try_writing, &writing);
	scene->text.now = ktime_to_ms(ktime_get());

	return ret ?: st7920_text_commit_write(&scene->text, writing.write);
}

int st7920_screen_write(struct st7920_screen *screen, struct device *node,
			const struct st7920_write *write)
{
	int ret;

	guard(mutex)(&screen->load_lock);
	guard(mutex)(&screen->lock);

	ret = st7920_scene_write(screen, &screen->scene, node, write);
	if (ret <= 0)
		return ret;

	screen->waiting = false;
	screen->scene.display_off = false;
	screen->scene.odd_rows_off = false;

	/* One letter that the ROM lacks makes its whole row use fonts, so drawing may need more. */
	st7920_with_fonts(screen, node, st7920_render_all, NULL);
	st7920_screen_show(screen);

	return 0;
}

static int st7920_ask_for_small_font(struct st7920_screen *screen, void *unused)
{
	st7920_charset_ask(&screen->scene.charset, ST7920_SMALL_FONT);

	return 0;
}

int st7920_screen_set_font(struct st7920_screen *screen, struct device *node, bool small)
{
	struct st7920_scene *scene = &screen->scene;

	guard(mutex)(&screen->load_lock);
	guard(mutex)(&screen->lock);

	if (small == scene->charset.small)
		return 0;

	if (!screen->parts.fonts[ST7920_SMALL_FONT]) {
		/* Try to load the font again, as it may have been installed meanwhile. */
		screen->parts.tried &= ~BIT(ST7920_SMALL_FONT);
		if (st7920_with_fonts(screen, node, st7920_ask_for_small_font, NULL))
			return -EINTR;
		if (!screen->parts.fonts[ST7920_SMALL_FONT])
			return -ENOENT;
	}

	st7920_scene_set_font(scene, small);
	st7920_screen_update(screen);
	st7920_farewell_follow_font(screen, node);

	return 0;
}

size_t st7920_screen_read(struct st7920_screen *screen, int row, char *utf8)
{
	struct st7920_text *text = &screen->scene.text;

	BUILD_BUG_ON(ST7920_TEXT_BYTES > PAGE_SIZE);
	guard(mutex)(&screen->lock);

	if (row < 0)
		return st7920_rows_print(&text->grid, text->rows, utf8);

	return st7920_row_print(&text->rows[row], text->rows[row].length, utf8);
}

static int st7920_draw_snapshot(struct st7920_screen *screen, void *pbm)
{
	st7920_stack_render(screen, true);
	screen->scene.layout->snapshot(&screen->scene, screen->wanted, pbm);

	return 0;
}

ssize_t st7920_screen_snapshot(struct st7920_screen *screen, struct device *node, char *buf,
			       loff_t offset, size_t count)
{
	struct st7920_pbm *pbm __free(kfree) = kmalloc(sizeof(*pbm), GFP_KERNEL);
	int ret;

	if (!pbm)
		return -ENOMEM;

	guard(mutex)(&screen->load_lock);
	guard(mutex)(&screen->lock);

	ret = st7920_with_fonts(screen, node, st7920_draw_snapshot, pbm);
	if (ret)
		return ret;

	return memory_read_from_buffer(buf, count, &offset, pbm->file, pbm->len);
}
