/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_ROWS_H
#define ST7920_ROWS_H

#include <linux/types.h>

#include "decode.h"

#define ST7920_MAX_ROWS		4
#define ST7920_MAX_COLUMNS	40
#define ST7920_MAX_CHARS	256

/* What st7920_row_print() can need for a character. */
#define ST7920_CHAR_BYTES	3

/**
 * struct st7920_grid - the text screen, as far as the layout needs to know it
 * @columns: from 2 to %ST7920_MAX_COLUMNS
 * @rows: up to %ST7920_MAX_ROWS
 * @even_columns: a wide character has to start on an even column
 * @width: Returns the columns that @c takes: 1, 2, or 0 if it cannot be shown.
 *	A space takes 1, and control characters cannot be shown.
 */
struct st7920_grid {
	u32 columns;
	u32 rows;
	bool even_columns;
	unsigned int (*width)(const struct st7920_grid *grid, u32 c);
};

/**
 * struct st7920_row - a row of text
 * @length: in characters
 * @chars: each is one that the panel can show, or %ST7920_REPLACEMENT
 */
struct st7920_row {
	unsigned int length;
	u16 chars[ST7920_MAX_CHARS];
};

/**
 * struct st7920_pen - where the next character of a text goes
 * @decoder: see there
 * @row: the row; one past the last when the page is full
 * @column: the column
 * @carriage_return: one has come, and counts only if the line goes on
 */
struct st7920_pen {
	struct st7920_decoder decoder;
	unsigned int row;
	unsigned int column;
	bool carriage_return;
};

/**
 * struct st7920_page - a whole screen of text that arrives in pieces
 * @pen: see there
 * @rows: the text so far
 * @changed: a bit for each row that has changed; the owner clears it
 */
struct st7920_page {
	struct st7920_pen pen;
	struct st7920_row rows[ST7920_MAX_ROWS];
	unsigned int changed;
};

void st7920_page_start(struct st7920_page *page);
int st7920_page_write(const struct st7920_grid *grid, struct st7920_page *page,
		      const char *utf8, size_t len);
size_t st7920_page_print(const struct st7920_grid *grid, const struct st7920_row *rows, char *utf8);

int st7920_row_parse(const struct st7920_grid *grid, struct st7920_row *row,
		     const char *utf8, size_t len);
size_t st7920_row_print(const struct st7920_row *row, unsigned int length, char *utf8);
unsigned int st7920_row_place(const struct st7920_grid *grid, const struct st7920_row *row,
			      unsigned int step, u16 *cells);
unsigned int st7920_row_steps(const struct st7920_grid *grid, const struct st7920_row *row);

#endif
