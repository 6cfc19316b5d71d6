// SPDX-License-Identifier: GPL-2.0-only
/* Writing and reading the screen's text, choosing its font, and making a snapshot. */

#include <linux/cleanup.h>
#include <linux/fs.h>
#include <linux/ktime.h>
#include <linux/slab.h>

#include "internal.h"

int st7920_screen_write(struct st7920_screen *screen, struct device *node,
			const struct st7920_write *write)
{
	int ret;

	guard(mutex)(&screen->load_lock);
	guard(mutex)(&screen->lock);

	st7920_screen_begin_loading(screen);
	do {
		ret = st7920_text_try_write(&screen->scene.text, write);
		if (!ret)
			ret = st7920_screen_load(screen, node);
	} while (ret > 0);

	screen->scene.text.now = ktime_to_ms(ktime_get());
	if (ret || !st7920_text_commit_write(&screen->scene.text, write))
		return ret == -ESTALE ? 0 : ret;

	screen->scene.display_off = false;
	screen->scene.odd_rows_off = false;

	/*
	 * Render and load missing fonts until no more are needed. One letter that the ROM lacks
	 * makes its whole row use fonts, so loading one font can call for another.
	 */
	do
		st7920_stack_render(screen, true);
	while (st7920_screen_load(screen, node) > 0);

	st7920_screen_show(screen);

	return 0;
}

int st7920_screen_set_font(struct st7920_screen *screen, struct device *node, bool small)
{
	struct st7920_scene *scene = &screen->scene;

	guard(mutex)(&screen->load_lock);
	guard(mutex)(&screen->lock);

	if (small == scene->charset.small)
		return 0;

	if (!scene->charset.fonts[ST7920_SMALL_FONT]) {
		/* Try to load the font again, as it may have been installed meanwhile. */
		scene->charset.tried &= ~BIT(ST7920_SMALL_FONT);
		while (!st7920_charset_ask(&scene->charset, ST7920_SMALL_FONT))
			if (st7920_screen_load(screen, node) < 0)
				return -EINTR;
		if (!scene->charset.fonts[ST7920_SMALL_FONT])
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

ssize_t st7920_screen_snapshot(struct st7920_screen *screen, struct device *node, char *buf,
			       loff_t offset, size_t count)
{
	struct st7920_pbm *pbm __free(kfree) = kmalloc(sizeof(*pbm), GFP_KERNEL);
	int ret;

	if (!pbm)
		return -ENOMEM;

	guard(mutex)(&screen->load_lock);
	guard(mutex)(&screen->lock);

	st7920_screen_begin_loading(screen);
	do {
		st7920_stack_render(screen, true);
		screen->scene.layout->snapshot(&screen->scene, screen->wanted, pbm);
		ret = st7920_screen_load(screen, node);
	} while (ret > 0);
	if (ret)
		return ret;

	return memory_read_from_buffer(buf, count, &offset, pbm->file, pbm->len);
}
