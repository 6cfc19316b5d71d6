// SPDX-License-Identifier: GPL-2.0-only
/* Lays text over a scene, by way of a second scene that is made anew each time. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "../symbols/accents.h"
#include "layout.h"

/* Returns 1 if the text fits, 0 if not, or -EILSEQ. */
static int st7920_cover_fill(struct st7920_scene *cover, unsigned int columns, unsigned int rows,
			     const char *utf8, size_t len, bool by_words)
{
	const struct st7920_piece piece = { .utf8 = utf8, .len = len, .row = -1, .append = true };
	struct st7920_text *text = &cover->text;
	int ret;

	st7920_text_reset(text, min(columns, ST7920_MAX_COLUMNS), min(rows, ST7920_MAX_ROWS));
	text->page.by_words = by_words;
	ret = st7920_text_draft(text, &piece);
	if (ret)
		return ret;

	st7920_text_accept(text, &piece);

	return !text->page.overflow;
}

static bool st7920_cover_is_whole(const struct st7920_text *text)
{
	unsigned int row, i;

	for (row = 0; row < text->grid.rows; row++)
		for (i = 0; i < text->rows[row].length; i++)
			if (text->rows[row].chars[i] == ST7920_REPLACEMENT)
				return false;

	return true;
}

/* In the large font if that fits, and else in the small one if that has all the characters. */
static bool st7920_cover_in_box(struct st7920_scene *cover, const char *utf8, size_t len,
				struct st7920_wanted *wanted)
{
	int width = st7920_picture_across(&cover->picture) - 2 * ST7920_BOX_MARGIN;
	int height = st7920_picture_down(&cover->picture) - 2 * ST7920_BOX_MARGIN;
	int small, fits;

	for (small = 0; small < 2 && width >= 16 && height >= 16; small++) {
		cover->charset.small = small;
		fits = st7920_cover_fill(cover, width / st7920_cell_width(cover),
					 height / st7920_cell_height(cover), utf8, len, true);
		if (fits < 0)
			break;
		if (small ? st7920_cover_is_whole(&cover->text) : fits)
			return cover->layout->box(cover, wanted);
	}

	return false;
}

static void st7920_cover_centre(struct st7920_scene *cover)
{
	struct st7920_text *text = &cover->text;
	unsigned int rows = st7920_text_rows(text), top = (text->grid.rows - rows) / 2, left, i;
	struct st7920_row *row;

	for (i = 0; i < rows; i++) {
		row = &text->rows[i];
		left = (text->grid.columns - text->page.lengths[i]) / 2;
		if (cover->layout->wide == ST7920_WORD)
			left &= ~1;

		memmove(row->chars + left, row->chars, row->length * sizeof(*row->chars));
		for (row->length += left; left; left--)
			row->chars[left - 1] = ' ';
	}

	memmove(text->rows + top, text->rows, rows * sizeof(*text->rows));
	memset(text->rows, 0, top * sizeof(*text->rows));
	text->awake = true;
}

/*
 * Lays @utf8 over @scene, which is in @wanted. A @message is centred, and takes only
 * a box where it can. What it misses is asked of @scene. Fails with -EILSEQ.
 */
int st7920_cover(struct st7920_scene *cover, struct st7920_scene *scene, const char *utf8,
		 size_t len, bool message, struct st7920_wanted *wanted)
{
	unsigned int columns = scene->text.grid.columns, rows = scene->text.grid.rows;
	int ret = 0;

	cover->charset = scene->charset;
	memcpy(cover->text.glyphs, scene->text.glyphs, sizeof(cover->text.glyphs));
	cover->borrows = message;

	if (!message || !cover->layout->box || !st7920_cover_in_box(cover, utf8, len, wanted)) {
		cover->charset.small = scene->charset.small && !message;
		if (message && cover->layout->graphics) {
			columns = cover->picture.width / st7920_cell_width(cover);
			rows = cover->picture.height / st7920_cell_height(cover);
		}

		/* Words are kept whole, but not at the price of the last of them. */
		ret = st7920_cover_fill(cover, columns, rows, utf8, len, message) ?:
		      st7920_cover_fill(cover, columns, rows, utf8, len, false);
		if (message)
			st7920_cover_centre(cover);
		cover->layout->compose(cover, wanted);
	}
	scene->charset.asked = cover->charset.asked;

	return min(ret, 0);
}
