// SPDX-License-Identifier: GPL-2.0-only
/* Lays a message out: centred, with its words whole, and a page at a time if it is long. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "../charset/accents.h"
#include "message_pages.h"

/* A message gets a framed box only if this many pixels each way are left for its text. */
#define MIN_BOX_DOTS	16

/* The result of laying a message out in one font. */
struct st7920_trial {
	unsigned int marks;	/* characters that the font lacks */
	bool needs_rom;		/* a character is only in the ROM, so a box cannot show it */
};

static bool st7920_is_space(char c)
{
	return c == ' ' || c == '\t' || c == '\r' || c == '\n';
}

/* Return how many bytes fit on a page. A word is cut only if it is longer than a row. */
static size_t st7920_pages_measure(struct st7920_text *text, const char *utf8, size_t len)
{
	struct st7920_page *page = &text->draft;
	size_t at, character = 0, word = 0;

	st7920_page_start(page, text->grid.columns, text->grid.rows);
	page->by_words = true;
	for (at = 0; at < len; at++) {
		if (!page->decoder.len)
			character = at;

		st7920_page_write(&text->grid, page, utf8 + at, 1);
		if (page->overflow)
			return word && !st7920_is_space(utf8[at]) ? word : character;

		/*
		 * If the text has reached the last row, note where each word starts, so that one
		 * that overflows can move whole to the next page. A word that starts on an earlier
		 * row and still overflows is too long for that.
		 */
		if (st7920_is_space(utf8[at]) && !page->decoder.escape)
			word = page->pen.row + 1 >= page->rows ? at + 1 : 0;
	}

	return len;
}

static void st7920_pages_centre(struct st7920_scene *scene)
{
	struct st7920_text *text = &scene->text;
	unsigned int rows = st7920_text_rows(text), top = (text->grid.rows - rows) / 2, left, i;
	struct st7920_row *row;

	for (i = 0; i < rows; i++) {
		row = &text->rows[i];
		left = (text->grid.columns - text->page.lengths[i]) / 2;
		if (scene->layout->wide == ST7920_WORD)
			left &= ~1;

		memmove(row->chars + left, row->chars, row->length * sizeof(*row->chars));
		for (row->length += left; left; left--)
			row->chars[left - 1] = ' ';
	}

	memmove(text->rows + top, text->rows, rows * sizeof(*text->rows));
	memset(text->rows, 0, top * sizeof(*text->rows));
	text->awake = true;
}

void st7920_pages_turn(struct st7920_pages *pages, struct st7920_scene *scene)
{
	struct st7920_text *text = &scene->text;
	const char *start = pages->utf8 + pages->next, *end = pages->utf8 + pages->len;
	size_t len = st7920_pages_measure(text, start, end - start);
	struct st7920_write write = { .utf8 = start, .len = len, .row = -1, .append = true };

	/* Drop the spaces between this page and the next. */
	while (start + len < end && write.len && st7920_is_space(start[write.len - 1]))
		write.len--;
	while (start + len < end && st7920_is_space(start[len]))
		len++;
	pages->next = start + len < end ? pages->next + len : 0;

	st7920_text_reset(text, text->grid.columns, text->grid.rows);
	text->page.by_words = true;
	st7920_text_try_write(text, &write);
	st7920_text_commit_write(text, &write);
	if (!pages->boxed)
		st7920_pages_centre(scene);
}

/*
 * Count in @trial the characters of @scene's text that cannot be shown, and note whether any is
 * only in the ROM. This also records which fonts the text needs.
 */
static void st7920_pages_inspect(struct st7920_scene *scene, struct st7920_trial *trial)
{
	const struct st7920_row *row = scene->text.rows;
	unsigned int i;
	u16 c;

	for (; row < scene->text.rows + scene->text.grid.rows; row++) {
		for (i = 0; i < row->length; i++) {
			c = row->chars[i];
			if (c == ST7920_REPLACEMENT) {
				trial->marks++;
				c = '?';
			}
			if (st7920_charset_draw(&scene->charset, c).source == ST7920_IN_ROM)
				trial->needs_rom = true;
		}
	}
}

/* Lay out every page of the message in @scene's current rows and columns, and count the pages. */
static struct st7920_trial st7920_pages_try(struct st7920_pages *pages, struct st7920_scene *scene)
{
	struct st7920_trial trial = { };

	pages->count = 0;
	pages->next = 0;
	do {
		st7920_pages_turn(pages, scene);
		pages->count++;
		if (scene->layout->graphics)
			st7920_pages_inspect(scene, &trial);
	} while (pages->next);

	return trial;
}

static struct st7920_trial st7920_pages_try_box(struct st7920_pages *pages,
						struct st7920_scene *scene, bool small)
{
	unsigned int width = st7920_picture_across(&scene->picture) - 2 * ST7920_BOX_MARGIN;
	unsigned int height = st7920_picture_down(&scene->picture) - 2 * ST7920_BOX_MARGIN;

	scene->charset.small = small;
	st7920_text_reset(&scene->text, min(width / st7920_cell_width(scene), ST7920_MAX_COLUMNS),
			  min(height / st7920_cell_height(scene), ST7920_MAX_ROWS));

	return st7920_pages_try(pages, scene);
}

/*
 * Choose the font for a message in a box: the large one if the whole message fits on one page, or
 * else the small one. Returns false if the message cannot go in a box, or if the small font would
 * show fewer of its characters than the large one.
 */
static bool st7920_pages_fit_box(struct st7920_pages *pages, struct st7920_scene *scene)
{
	struct st7920_trial large;

	if (min(scene->picture.width, scene->picture.height) < MIN_BOX_DOTS + 2 * ST7920_BOX_MARGIN)
		return false;

	large = st7920_pages_try_box(pages, scene, false);
	if (pages->count == 1)
		return !large.needs_rom;

	return st7920_pages_try_box(pages, scene, true).marks <= large.marks;
}

void st7920_pages_plan(struct st7920_pages *pages, struct st7920_scene *scene)
{
	pages->boxed = true;
	if (!scene->layout->box || !st7920_pages_fit_box(pages, scene)) {
		pages->boxed = false;
		st7920_scene_set_font(scene, false);
		st7920_pages_try(pages, scene);
	}

	st7920_pages_turn(pages, scene);
}
