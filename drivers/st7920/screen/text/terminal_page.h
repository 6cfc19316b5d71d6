/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_TERMINAL_PAGE_H
#define ST7920_TERMINAL_PAGE_H

#include "row_cells.h"
#include "utf8_decode.h"

/* Enough for any screen, and for one long row of wide characters. */
#define ST7920_PAGE_CELLS	(2 * ST7920_MAX_CHARS)

struct st7920_pen {
	unsigned int row;	/* one past the last when the page is full */
	unsigned int column;
};

/* What a small terminal would make of text that arrives in pieces. It does not scroll. */
struct st7920_page {
	unsigned int columns;
	unsigned int rows;
	struct st7920_decoder decoder;
	struct st7920_pen pen;
	u32 last;			/* the character that a mark would go on, or 0 */
	struct st7920_pen last_pen;	/* where that went */
	unsigned int changed;		/* a bit for each row; the owner clears it */
	unsigned int moving;		/* a bit for each row that its writer is scrolling */
	bool erased;			/* by a control, and so likely to be filled again */
	bool by_words;			/* rows are broken at spaces; the owner sets it */
	bool spaced;			/* one has come after a full row */
	bool wrapped;			/* a row was too long */
	bool overflow;			/* a character has come after the last row */
	u16 lengths[ST7920_MAX_ROWS];
	u16 cells[ST7920_PAGE_CELLS];
};

void st7920_page_start(struct st7920_page *page, unsigned int columns, unsigned int rows);
int st7920_page_write(struct st7920_grid *grid, struct st7920_page *page, const char *utf8,
		      size_t len);
int st7920_page_write_line(struct st7920_grid *grid, struct st7920_page *page, const char *utf8,
			   size_t len);
unsigned int st7920_page_row(struct st7920_grid *grid, const struct st7920_page *page,
			     unsigned int row, u16 *chars);

#endif
