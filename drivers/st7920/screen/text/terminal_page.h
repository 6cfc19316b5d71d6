/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_TERMINAL_PAGE_H
#define ST7920_TERMINAL_PAGE_H

#include "row_cells.h"
#include "utf8_decode.h"

/* Cells in a terminal's buffer: enough for any screen, or the longest row of wide characters. */
#define ST7920_PAGE_CELLS	(2 * ST7920_MAX_CHARS)

struct st7920_pen {
	unsigned int row;	/* one past the last when the page is full */
	unsigned int column;
};

/* The screen of a small terminal, whose text may arrive in several writes. It does not scroll. */
struct st7920_page {
	unsigned int columns;
	unsigned int rows;
	struct st7920_decoder decoder;
	struct st7920_pen pen;
	u32 last;			/* the last character, for an accent to join; or 0 */
	struct st7920_pen last_pen;	/* the position of @last */
	unsigned int changed;		/* a bit for each changed row; the caller clears them */
	unsigned int moving;		/* a bit for each row that its writer is scrolling */
	bool erased;			/* a control code erased text, so more is likely to come */
	bool wrapped;			/* a row was too long */
	bool overflow;			/* a character has come after the last row */
	unsigned long defined;		/* a bit for each of @icons that has been written to */
	u8 icons[ST7920_ICONS][ST7920_ICON_ROWS];
	u16 lengths[ST7920_MAX_ROWS];
	u16 cells[ST7920_PAGE_CELLS];
};

/* Reset @page to an empty terminal screen of the given size, with all rows marked as changed. */
void st7920_page_start(struct st7920_page *page, unsigned int columns, unsigned int rows);

/*
 * Write text, which may start and end in the middle of a character or an escape
 * sequence. After -EILSEQ the page must be discarded.
 */
int st7920_page_write(struct st7920_grid *grid, struct st7920_page *page, const char *utf8,
		      size_t len);

/*
 * Reset @page to a single long row, and write @utf8 to it. Fails with -EILSEQ, -E2BIG, or -EINVAL
 * for a second line.
 */
int st7920_page_write_line(struct st7920_grid *grid, struct st7920_page *page, const char *utf8,
			   size_t len);

/* Return how many characters a row has, and put them in @chars unless that is NULL. */
unsigned int st7920_page_row(struct st7920_grid *grid, const struct st7920_page *page,
			     unsigned int row, u16 *chars);

#endif
