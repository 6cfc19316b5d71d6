/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_LINE_BREAK_H
#define ST7920_LINE_BREAK_H

#include "terminal_page.h"

/* Where a text's first row ends, in bytes. What lies between is a line end, or blanks. */
struct st7920_break {
	size_t end;
	size_t next;	/* the start of the second row */
};

/*
 * Find how much of a text in valid UTF-8 goes on a row of @grid, with its words whole. Only a word
 * that is longer than a row is cut. @scratch is overwritten.
 */
struct st7920_break st7920_break_line(struct st7920_grid *grid, struct st7920_page *scratch,
				      const char *utf8, size_t len);

#endif
