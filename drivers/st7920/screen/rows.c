// SPDX-License-Identifier: GPL-2.0-only
/* Lays text out in rows and cells, and prints it again. Also builds as ordinary C. */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "rows.h"

#ifdef __KERNEL__
#include "../compat.h"
#endif

#define TAB_STOP	4

/* Spaces between the end of a marquee and its start. */
#define MARQUEE_GAP	3

static unsigned int st7920_width(const struct st7920_grid *grid, u32 c)
{
	return grid->width(grid, c) ?: 1;
}

/* Returns the column after @c, if it follows on @column. */
static unsigned int st7920_advance(const struct st7920_grid *grid, unsigned int column, u32 c)
{
	unsigned int width = st7920_width(grid, c);

	if (width == 2 && grid->even_columns)
		column += column % 2;

	return column + width;
}

/* Adds @c to @row, and moves the pen. */
static int st7920_append(const struct st7920_grid *grid, struct st7920_pen *pen,
			 struct st7920_row *row, u32 c, unsigned int last_column)
{
	bool tab = c == '\t';

	if (tab)
		c = ' ';
	else if (c > 0xffff || !grid->width(grid, c))
		c = ST7920_REPLACEMENT;

	do {
		if (row->length == ST7920_MAX_CHARS)
			return -E2BIG;

		row->chars[row->length++] = c;
		pen->column = st7920_advance(grid, pen->column, c);
	} while (tab && pen->column % TAB_STOP && pen->column < last_column);

	return 0;
}

/* Takes one byte, and returns how many characters that has put in @out, or an error. */
static int st7920_read(struct st7920_pen *pen, u8 byte, u32 out[2])
{
	int c = st7920_decode(&pen->decoder, byte);
	int count = 0;

	if (c <= 0)
		return c;

	if (pen->carriage_return && c != '\r' && c != '\n')
		out[count++] = ST7920_REPLACEMENT;

	pen->carriage_return = c == '\r';
	if (!pen->carriage_return)
		out[count++] = c;

	return count;
}

static void st7920_page_put(const struct st7920_grid *grid, struct st7920_page *page, u32 c)
{
	struct st7920_pen *pen = &page->pen;

	if (pen->row == grid->rows)
		return;

	/* A full row wraps only when more comes, so a newline after it adds no empty row. */
	if (c == '\n' || st7920_advance(grid, pen->column, c) > grid->columns) {
		pen->column = 0;
		if (++pen->row == grid->rows || c == '\n')
			return;
	}

	st7920_append(grid, pen, &page->rows[pen->row], c, grid->columns);
	page->changed |= BIT(pen->row);
}

void st7920_page_start(struct st7920_page *page)
{
	memset(page, 0, sizeof(*page));
	page->changed = BIT(ST7920_MAX_ROWS) - 1;
}

/* @utf8 may start and end anywhere. After -EILSEQ the page is of no more use. */
int st7920_page_write(const struct st7920_grid *grid, struct st7920_page *page,
		      const char *utf8, size_t len)
{
	int i, count;
	u32 chars[2];

	while (len--) {
		count = st7920_read(&page->pen, *utf8++, chars);
		if (count < 0)
			return count;

		for (i = 0; i < count; i++)
			st7920_page_put(grid, page, chars[i]);
	}

	return 0;
}

/* Takes one line, with or without its newline. Fails with -EILSEQ, -E2BIG or -EINVAL. */
int st7920_row_parse(const struct st7920_grid *grid, struct st7920_row *row,
		     const char *utf8, size_t len)
{
	struct st7920_pen pen = { };
	int i, count, ret;
	u32 chars[2];

	row->length = 0;
	while (len--) {
		count = st7920_read(&pen, *utf8++, chars);
		if (count < 0)
			return count;

		for (i = 0; i < count; i++) {
			if (chars[i] == '\n') {
				pen.row++;
				continue;
			}

			ret = pen.row ? -EINVAL : st7920_append(grid, &pen, row, chars[i], ~0U);
			if (ret)
				return ret;
		}
	}

	return pen.decoder.len ? -EILSEQ : 0;
}

/*
 * Puts a row in @cells, after @step steps of its marquee, and returns how many
 * characters fit. The second half of a wide character is 0.
 */
unsigned int st7920_row_place(const struct st7920_grid *grid, const struct st7920_row *row,
			      unsigned int step, u16 *cells)
{
	unsigned int count, column, i;
	u16 c;

	for (column = 0; column < grid->columns; column++)
		cells[column] = ' ';

	for (count = 0, column = 0; step || count < row->length; count++) {
		i = (step + count) % (row->length + MARQUEE_GAP);
		c = i < row->length ? row->chars[i] : ' ';

		column = st7920_advance(grid, column, c);
		if (column > grid->columns)
			break;

		cells[column - 1] = 0;
		cells[column - st7920_width(grid, c)] = c;
	}

	return count;
}

/* Returns the steps after which a row's marquee repeats, or 0 if the row fits. */
unsigned int st7920_row_steps(const struct st7920_grid *grid, const struct st7920_row *row)
{
	u16 cells[ST7920_MAX_COLUMNS];

	return st7920_row_place(grid, row, 0, cells) < row->length ? row->length + MARQUEE_GAP : 0;
}

/* Prints the first @length characters, and a newline. */
size_t st7920_row_print(const struct st7920_row *row, unsigned int length, char *utf8)
{
	unsigned int i;
	size_t len = 0;

	for (i = 0; i < length; i++) {
		if (row->chars[i] < 0x80)
			utf8[len++] = row->chars[i];
		else
			len += utf32_to_utf8(row->chars[i], (u8 *)utf8 + len, ST7920_CHAR_BYTES);
	}
	utf8[len++] = '\n';

	return len;
}

/* Prints text that gives the same screen again; a marquee is cut to what fits. */
size_t st7920_page_print(const struct st7920_grid *grid, const struct st7920_row *rows, char *utf8)
{
	unsigned int i, count = grid->rows;
	u16 cells[ST7920_MAX_COLUMNS];
	size_t len = 0;

	while (count > 1 && !rows[count - 1].length)
		count--;

	for (i = 0; i < count; i++)
		len += st7920_row_print(&rows[i], st7920_row_place(grid, &rows[i], 0, cells),
					utf8 + len);

	return len;
}
