/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_SCENE_TEXT_H
#define ST7920_SCENE_TEXT_H

#include "write.h"
#include "terminal_page.h"

#define ST7920_MAX_GLYPHS	8

struct st7920_text {
	struct st7920_grid grid;
	struct st7920_row rows[ST7920_MAX_ROWS];
	unsigned int period[ST7920_MAX_ROWS];	/* of each row's marquee; 0 if the row fits */
	unsigned int steps[ST7920_MAX_ROWS];	/* how far that has moved */
	u32 since[ST7920_MAX_ROWS];		/* when it came to its start, in ms */
	u32 now;				/* the owner sets it, for a write or a step */
	unsigned int pause_ms;			/* a row rests at its start */
	unsigned int step_ms;			/* 0 to stand still */
	unsigned long fixed;			/* a bit for each row that is as in DDRAM */
	unsigned int moving;			/* a bit for each row that its writer scrolls */
	unsigned int reversed;			/* a bit for each row */
	unsigned int cursor;			/* an &enum st7920_cursor */
	unsigned int cursor_row;
	unsigned int cursor_column;
	u16 glyphs[ST7920_MAX_GLYPHS][ST7920_MAX_GLYPH_ROWS];
	bool awake;			/* it counts as shown even while it is empty */

	const void *writer;		/* who began @page, and may continue it */
	const void *latest;		/* who last wrote to it */
	struct st7920_page page;
	struct st7920_page draft;	/* where a write is tried, as it may be refused */
};

void st7920_text_reset(struct st7920_text *text, unsigned int columns, unsigned int rows);
int st7920_text_try_write(struct st7920_text *text, const struct st7920_write *write);
bool st7920_text_commit_write(struct st7920_text *text, const struct st7920_write *write);

void st7920_text_set_step(struct st7920_text *text, unsigned int step_ms);
bool st7920_text_moves(const struct st7920_text *text);
void st7920_text_step(struct st7920_text *text);

void st7920_text_cells(struct st7920_text *text, unsigned int row, u16 *cells);
unsigned int st7920_text_rows(const struct st7920_text *text);
bool st7920_text_is_blank(const struct st7920_text *text);
bool st7920_text_shows(const struct st7920_text *text);

#endif
