// SPDX-License-Identifier: GPL-2.0-only
/* Lays a message out: centred, with its words whole, and a page at a time if it is long. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "../charset/accents.h"
#include "../text/line_break.h"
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

/* Add a row to @text. Returns false, and adds nothing, if the page is full. The @first fits. */
static bool st7920_pages_add_row(struct st7920_text *text, const char *utf8, size_t len, bool first)
{
	const struct st7920_write write = st7920_window_text(utf8, len);

	st7920_text_try_write(text, &write);
	if (text->draft.overflow && !first)
		return false;

	st7920_page_write(&text->grid, &text->draft, "\n", 1);
	st7920_text_commit_write(text, &write);

	return true;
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
	size_t at = pages->next;
	struct st7920_break row;

	st7920_text_reset(text, text->grid.columns, text->grid.rows);
	for (; at < pages->len; at += row.next) {
		row = st7920_break_line(&text->grid, &text->draft, pages->utf8 + at,
					pages->len - at);
		if (!st7920_pages_add_row(text, pages->utf8 + at, row.end, at == pages->next))
			break;
	}

	/* Drop the spaces between this page and the next. */
	while (at < pages->len && st7920_is_space(pages->utf8[at]))
		at++;
	pages->next = at < pages->len ? at : 0;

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
