/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_ROW_CELLS_H
#define ST7920_ROW_CELLS_H

#include <linux/types.h>

#include "../charset/charset.h"

#define ST7920_MAX_ROWS		8
#define ST7920_MAX_COLUMNS	51
#define ST7920_MAX_CHARS	256

/* The most bytes of UTF-8 that one character, and all rows together, can take when printed. */
#define ST7920_CHAR_BYTES	3
#define ST7920_TEXT_BYTES	(ST7920_MAX_ROWS * (ST7920_MAX_COLUMNS * ST7920_CHAR_BYTES + 1))

enum st7920_size {
	ST7920_NO_SIZE,		/* a character that cannot be shown, such as a control */
	ST7920_NARROW,
	ST7920_WIDE,
	ST7920_WORD,		/* wide, and has to start on an even column */
};

/* The size of the text screen in cells, and a way to measure a character. @columns is 2 or more. */
struct st7920_grid {
	u32 columns;
	u32 rows;
	enum st7920_size (*size)(struct st7920_grid *grid, u32 c);
};

/* One row of text. Each character is one that the panel can show, or %ST7920_REPLACEMENT. */
struct st7920_row {
	unsigned int length;
	u16 chars[ST7920_MAX_CHARS];
};

/*
 * Return the size in cells of the character that a lookup gave as @symbol. @wide is the size that
 * this controller gives to a wide character from ROM or CGRAM.
 */
static inline enum st7920_size st7920_symbol_size(struct st7920_symbol symbol,
						  enum st7920_size wide)
{
	if (symbol.source == ST7920_MISSING)
		return ST7920_NO_SIZE;
	if (symbol.width == 1)
		return ST7920_NARROW;

	return symbol.source == ST7920_IN_FONT ? ST7920_WIDE : wide;
}

/* Return how many cells a character of this size fills. */
static inline unsigned int st7920_width(enum st7920_size size)
{
	return size < ST7920_WIDE ? 1 : 2;
}

/* Return the column after a character of this size that is put at @column. */
static inline unsigned int st7920_advance(unsigned int column, enum st7920_size size)
{
	return column + (size == ST7920_WORD && column % 2) + st7920_width(size);
}

/*
 * Put a row in @cells, scrolled by @step characters, and return how many characters fit. The
 * second cell of a wide character gets 0.
 */
unsigned int st7920_row_place(struct st7920_grid *grid, const struct st7920_row *row,
			      unsigned int step, u16 *cells);

/* Return the number of steps after which a scrolling row repeats, or 0 if the row fits. */
unsigned int st7920_row_steps(struct st7920_grid *grid, const struct st7920_row *row);

/*
 * Print the first @length characters of a row as UTF-8, and a newline. Returns the bytes written.
 */
size_t st7920_row_print(const struct st7920_row *row, unsigned int length, char *utf8);

/* Print all rows as text that would give the same screen again, cut to the screen's width. */
size_t st7920_rows_print(struct st7920_grid *grid, const struct st7920_row *rows, char *utf8);

#endif
