// SPDX-License-Identifier: GPL-2.0-only
/* The text of a scene: takes what is written to it, and moves the marquee. */

#include <linux/bitops.h>
#include <linux/string.h>

#include "text.h"

static void st7920_text_set_row(struct st7920_text *text, unsigned int row,
				const struct st7920_row *new)
{
	unsigned int period = st7920_row_steps(&text->grid, new);

	/* A script that keeps rewriting a long status line must not keep restarting it. */
	if (period != text->period[row])
		text->steps[row] = 0;

	text->rows[row] = *new;
	text->period[row] = period;
}

/* Returns 1 if rows have changed, 0 if none has, or -EILSEQ. */
int st7920_text_write(struct st7920_text *text, const struct st7920_piece *piece)
{
	struct st7920_page *page = &text->page;
	unsigned int row;
	int ret;

	if (piece->first && !piece->append)
		st7920_page_start(&text->draft);
	else if (piece->writer == text->writer || piece->append)
		text->draft = *page;
	else
		return 0;	/* A later writer has replaced this one's screen. */

	/* Half a character from another writer must not spoil what is appended. */
	if (piece->first)
		text->draft.pen.decoder = (struct st7920_decoder){ };

	ret = st7920_page_write(&text->grid, &text->draft, piece->utf8, piece->len);
	if (ret)
		return ret;

	*page = text->draft;
	text->writer = piece->writer;

	/* Until its last character is whole, this may yet turn out to be Latin-1. */
	if (page->pen.decoder.len || !page->changed)
		return 0;

	for (row = 0; row < text->grid.rows; row++)
		if (page->changed & BIT(row))
			st7920_text_set_row(text, row, &page->rows[row]);

	page->changed = 0;

	return 1;
}

int st7920_text_write_row(struct st7920_text *text, unsigned int row, const char *utf8, size_t len)
{
	int ret = st7920_row_parse(&text->grid, text->draft.rows, utf8, len);

	if (!ret)
		st7920_text_set_row(text, row, text->draft.rows);

	return ret;
}

void st7920_text_set_pace(struct st7920_text *text, unsigned int step_ms)
{
	text->step_ms = step_ms;
	if (!step_ms)
		memset(text->steps, 0, sizeof(text->steps));
}

bool st7920_text_moves(const struct st7920_text *text)
{
	unsigned int row;

	for (row = 0; text->step_ms && row < text->grid.rows; row++)
		if (text->period[row])
			return true;

	return false;
}

void st7920_text_step(struct st7920_text *text)
{
	unsigned int row;

	for (row = 0; text->step_ms && row < text->grid.rows; row++)
		if (text->period[row])
			text->steps[row] = (text->steps[row] + 1) % text->period[row];
}

/* What a row shows now, as st7920_row_place() gives it. */
void st7920_text_cells(const struct st7920_text *text, unsigned int row, u16 *cells)
{
	st7920_row_place(&text->grid, &text->rows[row], text->steps[row], cells);
}

bool st7920_text_shows(const struct st7920_text *text)
{
	unsigned int row;

	for (row = 0; row < text->grid.rows; row++)
		if (text->rows[row].length)
			return true;

	return text->reversed || text->cursor;
}
