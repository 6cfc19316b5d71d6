/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_TEXT_H
#define ST7920_TEXT_H

#include <linux/types.h>
#include <linux/workqueue.h>

#include "../frontend/glyph.h"
#include "rows.h"

struct file;
struct st7920;

/**
 * struct st7920_text - the text layer
 * @grid: its size
 * @rows: what it says
 * @steps: how far each row's marquee has moved
 * @step_ms: the time between steps, or 0 to stand still
 * @marquee: takes a step
 * @reversed: a bit for each row
 * @cursor: an &enum st7920_cursor
 * @cursor_row: from 0
 * @cursor_column: from 0
 * @glyphs: the rows of each custom glyph
 * @writer: The open file that began @page. It is only ever compared: sysfs
 *	does not tell when a file is closed.
 * @page: the text that @writer may continue
 * @draft: where a write is tried, so that a refused one changes nothing
 */
struct st7920_text {
	struct st7920_grid grid;
	struct st7920_row rows[ST7920_MAX_ROWS];
	unsigned int steps[ST7920_MAX_ROWS];
	unsigned int step_ms;
	struct delayed_work marquee;
	unsigned long reversed;
	unsigned int cursor;
	unsigned int cursor_row;
	unsigned int cursor_column;
	u16 glyphs[ST7920_MAX_GLYPHS][ST7920_MAX_GLYPH_ROWS];
	const struct file *writer;
	struct st7920_page page;
	struct st7920_page draft;
};

int st7920_text_init(struct st7920 *lcd);
int st7920_text_write(struct st7920 *lcd, const struct file *file, loff_t offset,
		      const char *utf8, size_t len);
int st7920_text_write_row(struct st7920 *lcd, unsigned int row, const char *utf8, size_t len);
void st7920_text_pace_changed(struct st7920_text *text);

void st7920_text_cells(const struct st7920_text *text, unsigned int row, u16 *cells);
bool st7920_text_shows(const struct st7920_text *text);

#endif
