// SPDX-License-Identifier: GPL-2.0-only
/* The text of a panel or a window: applies writes to it, and scrolls long rows (the marquee). */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "scene_text.h"

void st7920_text_reset(struct st7920_text *text, unsigned int columns, unsigned int rows)
{
	text->grid.columns = columns;
	text->grid.rows = rows;
	memset(text->rows, 0, sizeof(text->rows));
	memset(text->period, 0, sizeof(text->period));
	memset(text->steps, 0, sizeof(text->steps));
	text->fixed = 0;
	text->moving = 0;
	text->reversed = 0;
	text->cursor_row = 0;
	text->cursor_column = 0;
	text->awake = false;
	st7920_writers_forget(&text->writers);
	st7920_page_start(&text->page, columns, rows);
}

int st7920_text_try_write(struct st7920_text *text, const struct st7920_write *write)
{
	if (write->row >= (int)text->grid.rows)
		return -ENODEV;
	if (write->row >= 0)
		return st7920_page_write_line(&text->grid, &text->draft, write->utf8, write->len);

	if (write->first && !write->append)
		st7920_page_start(&text->draft, text->grid.columns, text->grid.rows);
	else
		text->draft = text->page;

	/* Drop another writer's incomplete escape sequence, or it would take the appended text. */
	if (write->first || write->writer != text->latest)
		text->draft.decoder = (struct st7920_decoder){ };

	return st7920_page_write(&text->grid, &text->draft, write->utf8, write->len);
}

static unsigned int st7920_skip_digits(const struct st7920_row *row, unsigned int i)
{
	while (i < row->length && row->chars[i] >= '0' && row->chars[i] <= '9')
		i++;

	return i;
}

/*
 * Return the scroll position in @new that matches position @step in @old, or -1 if the rows are not
 * alike. A script that keeps rewriting a long status line must not keep restarting its scrolling.
 */
static int st7920_matching_step(const struct st7920_row *old, const struct st7920_row *new,
				unsigned int step)
{
	unsigned int i, j, same = 0;
	int moved = 0;

	for (i = 0; old->length == new->length && i < old->length; i++)
		same += old->chars[i] == new->chars[i];
	if (2 * same > old->length)
		return step;

	for (i = 0, j = 0; ; i++, j++) {
		i = st7920_skip_digits(old, i);
		j = st7920_skip_digits(new, j);
		if (i <= step && step)
			moved = j - i;
		if (i == old->length || j == new->length || old->chars[i] != new->chars[j])
			break;
	}

	return i == old->length && j == new->length ? (int)step + moved : -1;
}

static void st7920_text_take_row(struct st7920_text *text, unsigned int to, unsigned int from)
{
	struct st7920_row row;
	unsigned int period;
	int step = -1;

	row.length = st7920_page_row(&text->grid, &text->draft, from, row.chars);
	period = st7920_row_steps(&text->grid, &row);
	if (period && text->period[to])
		step = st7920_matching_step(&text->rows[to], &row, text->steps[to]);
	if (step < 0)
		text->since[to] = text->now;

	text->rows[to].length = row.length;
	memcpy(text->rows[to].chars, row.chars, row.length * sizeof(*row.chars));
	text->steps[to] = step < 0 ? 0 : step % period;
	text->period[to] = period;
	text->fixed &= ~BIT(to);
	text->moving &= ~BIT(to);
	if (text->draft.moving & BIT(from))
		text->moving |= BIT(to);
}

bool st7920_text_commit_write(struct st7920_text *text, const struct st7920_write *write)
{
	struct st7920_page *page = &text->page;
	unsigned int row, icon;

	for (icon = 0; icon < ST7920_ICONS; icon++)
		if (text->draft.defined & BIT(icon))
			memcpy(text->icons[icon], text->draft.icons[icon], ST7920_ICON_ROWS);
	text->draft.defined = 0;

	if (write->row >= 0) {
		st7920_text_take_row(text, write->row, 0);
		return true;
	}

	*page = text->draft;
	text->latest = write->writer;
	if (!page->changed)
		return false;

	for (row = 0; row < text->grid.rows; row++)
		if (page->changed & BIT(row))
			st7920_text_take_row(text, row, row);

	/* Keep the display on after an erase, or looping "clear; date" flashes the backlight. */
	text->awake = page->erased;
	page->changed = 0;

	return true;
}

void st7920_text_set_step(struct st7920_text *text, unsigned int step_ms)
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

	for (row = 0; text->step_ms && row < text->grid.rows; row++) {
		if (!text->period[row] ||
		    (!text->steps[row] && text->now - text->since[row] < text->pause_ms))
			continue;

		text->steps[row] = (text->steps[row] + 1) % text->period[row];
		text->since[row] = text->now;
	}
}

void st7920_text_cells(struct st7920_text *text, unsigned int row, u16 *cells)
{
	st7920_row_place(&text->grid, &text->rows[row], text->steps[row], cells);
}

unsigned int st7920_text_rows(const struct st7920_text *text)
{
	unsigned int rows = text->grid.rows;

	while (rows && !text->rows[rows - 1].length)
		rows--;

	return rows;
}

bool st7920_text_is_blank(const struct st7920_text *text)
{
	unsigned int row, i;

	for (row = 0; row < text->grid.rows; row++)
		for (i = 0; i < text->rows[row].length; i++)
			if (text->rows[row].chars[i] != ' ')
				return false;

	return true;
}

bool st7920_text_shows(const struct st7920_text *text)
{
	return st7920_text_rows(text) || text->reversed || text->cursor || text->awake;
}
