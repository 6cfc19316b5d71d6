// SPDX-License-Identifier: GPL-2.0-only
/* Text that stands over the scene: a message for a while, and the farewell for good. */

#include <linux/cleanup.h>
#include <linux/fs.h>
#include <linux/jiffies.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "stage.h"

#define MAX_BYTES	4096

static void st7920_message_start(struct st7920_screen *screen)
{
	unsigned long time = msecs_to_jiffies(screen->message_ms);

	screen->message_timed = time;
	if (time)
		mod_delayed_work(system_freezable_wq, &screen->message_end, time);
	st7920_screen_update(screen);
}

/* Loads what a notice needs now: it is shown where nobody can wait, or with the disk gone. */
int st7920_notice_prepare(struct st7920_screen *screen, struct device *node,
			  const struct st7920_notice *notice)
{
	int ret;

	st7920_screen_begin_loading(screen);
	do
		ret = st7920_notice_compose(screen, notice) ?: st7920_screen_load(screen, node);
	while (ret > 0);

	return ret;
}

int st7920_notice_write(struct st7920_screen *screen, enum st7920_notice_kind kind,
			struct device *node, const char *utf8, size_t len, bool append)
{
	struct st7920_notice *old, *new __free(kfree) = NULL;
	size_t kept;
	int ret;

	guard(mutex)(&screen->load_lock);
	guard(mutex)(&screen->lock);

	old = screen->notices[kind];
	kept = append && old ? old->written : 0;
	if (kept + len > MAX_BYTES)
		return -EFBIG;

	new = kmalloc(struct_size(new, utf8, kept + len + 1), GFP_KERNEL);
	if (!new)
		return -ENOMEM;

	if (kept)
		memcpy(new->utf8, old->utf8, kept);
	memcpy(new->utf8 + kept, utf8, len);
	new->kind = kind;
	new->written = kept + len;
	new->utf8[new->written] = '\n';
	new->len = new->written + (!len || utf8[len - 1] != '\n');

	ret = st7920_notice_prepare(screen, node, new);
	if (ret)
		return ret;

	swap(screen->notices[kind], new);
	if (kind == ST7920_MESSAGE)
		st7920_message_start(screen);

	return 0;
}

ssize_t st7920_notice_read(struct st7920_screen *screen, enum st7920_notice_kind kind, char *buf,
			   loff_t offset, size_t count)
{
	const struct st7920_notice *notice;

	guard(mutex)(&screen->lock);

	notice = screen->notices[kind];

	return memory_read_from_buffer(buf, count, &offset, notice ? notice->utf8 : "\n",
				       notice ? notice->len : 1);
}

/* Shows the farewell in the place of all else, for good. Returns false if there is none. */
bool st7920_farewell_show(struct st7920_screen *screen)
{
	bool lit;

	guard(mutex)(&screen->lock);

	if (!st7920_notice_shows(screen->notices[ST7920_FAREWELL]))
		return false;

	screen->scene.charset.tried = ~0UL;
	screen->scene.layout->compose(&screen->scene, screen->wanted);
	lit = screen->wanted->view.lit;
	st7920_notice_compose(screen, screen->notices[ST7920_FAREWELL]);
	screen->wanted->view.lit = lit;
	st7920_chipset_show(screen->chipset, screen->wanted);
	screen->frozen = true;

	return true;
}
