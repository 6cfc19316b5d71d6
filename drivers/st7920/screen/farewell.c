// SPDX-License-Identifier: GPL-2.0-only
/* The text that stays on the panel when the system has halted. */

#include <linux/cleanup.h>
#include <linux/fs.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "stage.h"

#define MAX_BYTES	4096

/* Loads what the text needs now, as there will be no disk when it is shown. */
int st7920_farewell_write(struct st7920_screen *screen, struct device *node, const char *utf8,
			  size_t len, bool append)
{
	struct st7920_farewell *new;
	size_t kept;
	int ret;

	guard(mutex)(&screen->load_lock);
	guard(mutex)(&screen->lock);

	kept = append && screen->farewell ? screen->farewell->written : 0;
	if (kept + len > MAX_BYTES)
		return -EFBIG;

	new = kmalloc(struct_size(new, utf8, kept + len + 1), GFP_KERNEL);
	if (!new)
		return -ENOMEM;

	if (kept)
		memcpy(new->utf8, screen->farewell->utf8, kept);
	memcpy(new->utf8 + kept, utf8, len);
	new->written = kept + len;
	new->utf8[new->written] = '\n';
	new->piece = (struct st7920_piece){
		.utf8 = new->utf8,
		.len = new->written + (!len || utf8[len - 1] != '\n'),
		.row = -1,
		.first = true,
	};

	ret = st7920_screen_draft(screen, node, &new->piece);
	if (!ret)
		swap(screen->farewell, new);
	kfree(new);

	return ret;
}

ssize_t st7920_farewell_read(struct st7920_screen *screen, char *buf, loff_t offset, size_t count)
{
	guard(mutex)(&screen->lock);

	if (!screen->farewell)
		return memory_read_from_buffer(buf, count, &offset, "\n", 1);

	return memory_read_from_buffer(buf, count, &offset, screen->farewell->utf8,
				       screen->farewell->piece.len);
}

/* Shows the text in the place of all else, for good. Returns false if there is none. */
bool st7920_farewell_show(struct st7920_screen *screen)
{
	struct st7920_scene *scene = &screen->scene;
	struct st7920_text *text = &scene->text;
	bool lit;

	guard(mutex)(&screen->lock);

	if (!screen->farewell || screen->farewell->piece.len == 1)
		return false;

	scene->charset.tried = ~0UL;
	scene->mode = ST7920_MODE_TEXT;
	scene->shift = 0;
	scene->scroll = 0;
	scene->display_off = false;
	scene->odd_rows_off = false;
	text->cursor = ST7920_CURSOR_OFF;
	st7920_text_reset(text, text->grid.columns, text->grid.rows);
	if (!st7920_text_draft(text, &screen->farewell->piece))
		st7920_text_accept(text, &screen->farewell->piece);

	lit = screen->wanted->view.lit;
	screen->layout->compose(scene, screen->wanted);
	screen->wanted->view.lit = lit;
	st7920_chipset_show(screen->chipset, screen->wanted);
	screen->frozen = true;

	return true;
}
