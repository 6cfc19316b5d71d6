/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDPROC_DISPLAY_H
#define LCDPROC_DISPLAY_H

#include <stdbool.h>
#include <time.h>
#include <wchar.h>

#include "shared/cell_counter.h"

#define MOST_ROWS	8
#define MOST_COLUMNS	51

enum cursor { CURSOR_OFF, CURSOR_UNDERLINE, CURSOR_BLINK };

/* The state of the whole display: its text, its cursor, and whether the backlight is on. */
struct frame {
	wchar_t cells[MOST_ROWS][MOST_COLUMNS];
	int cursor, cursor_row, cursor_column;
	int lit;
};

/* A panel's attributes. They stay open, as LCDd gives up its rights after it has started. */
struct display {
	int columns, rows;
	bool large;		/* the font has cells of 8x16, and not of 5x8 */
	bool graphics;
	const wchar_t *bar;	/* the last cell of a horizontal bar, for each width in pixels */
	int lines[MOST_ROWS], cursor, position, backlight, windows;
	char brightness[16];	/* the backlight's level when it is on */
	struct cell_counter *counter;
	struct frame shown;
	bool known;		/* the panel is known to show @shown */
	time_t checked;		/* the second in which all rows were last read back */
	bool failing;
};

/* Open a panel's attributes and set its font. If that fails, log why and return false. */
bool display_open(struct display *display, const char *panel, const char *font);

/* Tell whether a program's window hides the panel's text. */
bool display_is_hidden(const struct display *display);

/*
 * Write to the panel what differs between @frame and the last frame. At most once a second, also
 * restore any rows that another program has overwritten.
 */
void display_show(struct display *display, const struct frame *frame);

#endif
