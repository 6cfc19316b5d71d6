// SPDX-License-Identifier: GPL-2.0-only
/* A small terminal emulator: line wrapping, control codes and combining accents. */

#include <linux/bitops.h>
#include <linux/build_bug.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../charset/accents.h"
#include "terminal_page.h"

#define TAB_STOP	4

/* Values for a cell with no character of its own, such as the right half of a wide character. */
#define SECOND_HALF	0
#define PADDING		1	/* before a character that has to start on an even column */

static_assert(ST7920_MAX_ROWS * ST7920_MAX_COLUMNS <= ST7920_PAGE_CELLS, "a screen fits a page");

/* Fill the columns from @from up to @to with spaces, and any wide character that this cuts. */
static u16 *st7920_page_blank(struct st7920_page *page, unsigned int row, unsigned int from,
			      unsigned int to)
{
	u16 *cells = &page->cells[row * page->columns];
	unsigned int length = page->lengths[row];

	if (from < length && cells[from] == SECOND_HALF)
		from--;
	if (to < length && cells[to] == SECOND_HALF)
		to++;

	for (from = min(from, length); from < to; from++)
		cells[from] = ' ';

	page->lengths[row] = max(length, to);
	page->changed |= BIT(row);

	return cells;
}

static void st7920_page_new_line(struct st7920_page *page)
{
	page->pen.column = 0;
	page->pen.row += page->pen.row < page->rows;
}

/* A full row wraps only when more comes, so a newline after it adds no empty row. */
static bool st7920_page_make_room(struct st7920_page *page, enum st7920_size size)
{
	if (st7920_advance(page->pen.column, size) > page->columns) {
		st7920_page_new_line(page);
		page->wrapped = true;
	}
	page->overflow |= page->pen.row == page->rows;

	return page->pen.row < page->rows;
}

static void st7920_page_put(struct st7920_grid *grid, struct st7920_page *page, u32 c)
{
	struct st7920_pen *pen = &page->pen;
	enum st7920_size size = ST7920_NO_SIZE;
	unsigned int start;
	u16 *cells;

	/* A character past the end of the page is not looked up, and so loads no font. */
	if (c <= 0xffff && pen->row < page->rows)
		size = grid->size(grid, c);
	if (!st7920_page_make_room(page, size))
		return;

	page->last = c;
	page->last_pen = *pen;

	start = pen->column;
	pen->column = st7920_advance(start, size);
	cells = st7920_page_blank(page, pen->row, start, pen->column);
	cells[start] = PADDING;
	cells[pen->column - 1] = SECOND_HALF;
	cells[pen->column - st7920_width(size)] = size ? c : ST7920_REPLACEMENT;
}

static void st7920_page_tab(struct st7920_page *page)
{
	struct st7920_pen *pen = &page->pen;

	if (!st7920_page_make_room(page, ST7920_NARROW))
		return;

	pen->column = min(pen->column + TAB_STOP - pen->column % TAB_STOP, page->columns);
	if (pen->column > page->lengths[pen->row])
		st7920_page_blank(page, pen->row, pen->column, pen->column);
}

/*
 * Erase from the cursor on (@part 0), up to and including the cursor (1), or
 * everything (2), in the cursor's row or in the whole page.
 */
static void st7920_page_erase(struct st7920_page *page, unsigned int part, bool whole_page)
{
	const struct st7920_pen *pen = &page->pen;
	unsigned int row, length;

	for (row = 0; row < page->rows && part <= 2; row++) {
		if (row != pen->row && !(whole_page && part != (row < pen->row ? 0 : 1)))
			continue;

		length = page->lengths[row];
		if (row == pen->row && part == 1) {
			st7920_page_blank(page, row, 0, min(pen->column + 1, length));
		} else {
			length = row == pen->row && !part ? min(pen->column, length) : 0;
			st7920_page_blank(page, row, length, length);
			page->lengths[row] = length;
			page->moving &= length ? ~0U : ~BIT(row);
		}
		page->erased = true;
	}
}

/* Move the cursor, but not past an edge. @row and @column count from 1, as in escape sequences. */
static void st7920_page_move(struct st7920_page *page, int row, int column)
{
	page->pen.row = clamp(row, 1, (int)page->rows) - 1;
	page->pen.column = clamp(column, 1, (int)page->columns) - 1;
}

/*
 * Set one pixel row of an icon (a 5x8 character that the text defines) to the five @bits. @index is
 * 8 * the icon's number + the row.
 */
static void st7920_page_define(struct st7920_page *page, unsigned int index, u8 bits)
{
	unsigned int icon = index / ST7920_ICON_ROWS;

	if (icon >= ST7920_ICONS)
		return;

	page->icons[icon][index % ST7920_ICON_ROWS] = bits << 3;
	page->defined |= BIT(icon);
}

static void st7920_page_obey(struct st7920_page *page, u8 final, const u16 *numbers)
{
	int row = min(page->pen.row + 1, page->rows), count = numbers[0] ?: 1;
	int column = min(page->pen.column + 1, page->columns);

	switch (final) {
	case 'A':
	case 'B':
		st7920_page_move(page, final == 'A' ? row - count : row + count, column);
		break;
	case 'C':
	case 'D':
		st7920_page_move(page, row, final == 'D' ? column - count : column + count);
		break;
	case 'G':
		st7920_page_move(page, row, count);
		break;
	case 'd':
		st7920_page_move(page, count, column);
		break;
	case 'H':
	case 'f':
		st7920_page_move(page, count, numbers[1]);
		break;
	case 'J':
	case 'K':
		st7920_page_erase(page, numbers[0], final == 'J');
		break;
	case 'y':
		st7920_page_define(page, numbers[0], numbers[1]);
		page->changed |= BIT(row - 1);
		break;
	case 'z':
		page->moving |= BIT(row - 1);
		page->changed |= BIT(row - 1);
		break;
	}
}

static void st7920_page_take(struct st7920_grid *grid, struct st7920_page *page, u32 c)
{
	u32 both = st7920_combine(page->last, c);

	if (both) {
		/*
		 * Erase the last character, to write it again with its accent: it may be wider now,
		 * and move to the next row.
		 */
		st7920_page_blank(page, page->pen.row, page->last_pen.column, page->pen.column);
		page->pen = page->last_pen;
		c = both;
	} else if (st7920_is_mark(c)) {
		return;
	}
	page->last = 0;

	switch (c) {
	case ST7920_SEQUENCE:
		st7920_page_obey(page, page->decoder.final, page->decoder.numbers);
		break;
	case '\f':
		page->pen = (struct st7920_pen){ };
		st7920_page_erase(page, 2, true);
		break;
	case '\n':
		st7920_page_new_line(page);
		break;
	case '\r':
		page->pen.column = 0;
		break;
	case '\b':
		page->pen.column -= page->pen.column > 0;
		break;
	case '\t':
		st7920_page_tab(page);
		break;
	default:
		st7920_page_put(grid, page, c);
	}
}

void st7920_page_start(struct st7920_page *page, unsigned int columns, unsigned int rows)
{
	memset(page, 0, sizeof(*page));
	page->columns = columns;
	page->rows = rows;
	page->changed = BIT(rows) - 1;
}

int st7920_page_write(struct st7920_grid *grid, struct st7920_page *page, const char *utf8,
		      size_t len)
{
	int c;

	while (len--) {
		c = st7920_decode(&page->decoder, *utf8++);
		if (c < 0)
			return c;
		if (c)
			st7920_page_take(grid, page, c);
	}

	return 0;
}

int st7920_page_write_line(struct st7920_grid *grid, struct st7920_page *page, const char *utf8,
			   size_t len)
{
	st7920_page_start(page, ST7920_PAGE_CELLS, 1);
	if (st7920_page_write(grid, page, utf8, len) || page->decoder.len)
		return -EILSEQ;
	if (page->wrapped || st7920_page_row(grid, page, 0, NULL) > ST7920_MAX_CHARS)
		return -E2BIG;

	return page->overflow ? -EINVAL : 0;
}

unsigned int st7920_page_row(struct st7920_grid *grid, const struct st7920_page *page,
			     unsigned int row, u16 *chars)
{
	const u16 *cell = &page->cells[row * page->columns], *end = cell + page->lengths[row];
	unsigned int count = 0;

	for (; cell < end; cell++) {
		/*
		 * Skip a wide character's second cell, and the padding cell that puts it on an even
		 * column: rendering adds both. Padding before an overwritten character becomes a
		 * space.
		 */
		if (*cell == SECOND_HALF || (*cell == PADDING && cell + 1 < end &&
					     grid->size(grid, cell[1]) == ST7920_WORD))
			continue;

		if (chars)
			chars[count] = *cell == PADDING ? ' ' : *cell;
		count++;
	}

	return count;
}
