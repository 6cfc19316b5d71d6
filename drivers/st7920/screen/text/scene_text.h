/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_SCENE_TEXT_H
#define ST7920_SCENE_TEXT_H

#include "terminal_page.h"
#include "writers.h"

struct st7920_text {
	struct st7920_grid grid;
	struct st7920_row rows[ST7920_MAX_ROWS];
	unsigned int period[ST7920_MAX_ROWS];	/* steps until a row's scrolling repeats, or 0 */
	unsigned int steps[ST7920_MAX_ROWS];	/* how far each row has scrolled */
	u32 since[ST7920_MAX_ROWS];		/* when each row was last at its start, in ms */
	u32 now;				/* in ms; set before a write or a step */
	unsigned int pause_ms;			/* how long a scrolling row rests at its start */
	unsigned int step_ms;			/* between steps; 0 to stand still */
	unsigned long fixed;			/* a bit for each row stored cell by cell */
	unsigned int moving;			/* a bit for each row that its writer scrolls */
	unsigned int reversed;			/* a bit for each row in inverse video */
	unsigned int cursor;			/* an &enum st7920_cursor */
	unsigned int cursor_row;
	unsigned int cursor_column;
	u8 icons[ST7920_ICONS][ST7920_ICON_ROWS];	/* in the format of the 5x8 font */
	bool awake;			/* keep the display on even while the text is empty */

	struct st7920_writers writers;
	const void *latest;		/* who last wrote to @page */
	struct st7920_page page;
	struct st7920_page draft;	/* where a write is tried, as it may be refused */
};

/* Empty the text and set its size. No earlier writer can continue it. */
void st7920_text_reset(struct st7920_text *text, unsigned int columns, unsigned int rows);

/*
 * Apply @write to the scratch copy @text->draft, without changing what shows. Unless it is for one
 * row, it has to have come through st7920_writers_join().
 */
int st7920_text_try_write(struct st7920_text *text, const struct st7920_write *write);

/* Keep the result of the last st7920_text_try_write(). Returns true if rows have changed. */
bool st7920_text_commit_write(struct st7920_text *text, const struct st7920_write *write);

/* Set the time between marquee steps. 0 stops all marquees and returns them to their start. */
void st7920_text_set_step(struct st7920_text *text, unsigned int step_ms);

/* Tell whether any row scrolls as a marquee. */
bool st7920_text_moves(const struct st7920_text *text);

/* Advance each marquee by one step, unless it is resting at its start. */
void st7920_text_step(struct st7920_text *text);

/* Fill @cells with what a row shows now, in the format of st7920_row_place(). */
void st7920_text_cells(struct st7920_text *text, unsigned int row, u16 *cells);

/* Count the rows up to the last one that is not empty. */
unsigned int st7920_text_rows(const struct st7920_text *text);

/* Tell whether the text has nothing but spaces. */
bool st7920_text_is_blank(const struct st7920_text *text);

/* Tell whether the text needs the display to be on. */
bool st7920_text_shows(const struct st7920_text *text);

#endif
