// SPDX-License-Identifier: GPL-2.0-only
/* Places rows of text in the display's character cells, and converts rows to UTF-8. */

#include <linux/nls.h>

#include "row_cells.h"

#ifdef __KERNEL__
#include "../../compat.h"
#endif

/* Spaces between the end of a marquee and its start. */
#define MARQUEE_GAP	3

unsigned int st7920_row_place(struct st7920_grid *grid, const struct st7920_row *row,
			      unsigned int step, u16 *cells)
{
	unsigned int count, column, i;
	enum st7920_size size;
	u16 c;

	for (column = 0; column < grid->columns; column++)
		cells[column] = ' ';

	for (count = 0, column = 0; step || count < row->length; count++) {
		i = (step + count) % (row->length + MARQUEE_GAP);
		c = i < row->length ? row->chars[i] : ' ';

		size = grid->size(grid, c);
		column = st7920_advance(column, size);
		if (column > grid->columns)
			break;

		cells[column - 1] = 0;
		cells[column - st7920_width(size)] = c;
	}

	return count;
}

unsigned int st7920_row_steps(struct st7920_grid *grid, const struct st7920_row *row)
{
	u16 cells[ST7920_MAX_COLUMNS];

	return st7920_row_place(grid, row, 0, cells) < row->length ? row->length + MARQUEE_GAP : 0;
}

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

size_t st7920_rows_print(struct st7920_grid *grid, const struct st7920_row *rows, char *utf8)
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
