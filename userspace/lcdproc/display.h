/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDPROC_DISPLAY_H
#define LCDPROC_DISPLAY_H

#include <stdbool.h>
#include <wchar.h>

#define MOST_ROWS	8
#define MOST_COLUMNS	51

enum cursor { CURSOR_OFF, CURSOR_UNDERLINE, CURSOR_BLINK };

/* All that a panel shows. */
struct frame {
	wchar_t cells[MOST_ROWS][MOST_COLUMNS];
	int cursor, cursor_row, cursor_column;
	int lit;
};

/* A panel's attributes. They stay open, as LCDd gives up its rights after it has started. */
struct display {
	int columns, rows;
	bool large;		/* its cells are of 8x16, and not of 5x8 */
	bool graphics;
	const wchar_t *bar;	/* the parts of one that grows to the right, by a pixel each */
	int lines[MOST_ROWS], cursor, position, backlight;
	char brightness[16];	/* when it is on */
	struct frame shown;
	bool known;		/* that it shows that */
	bool failing;
};

/* Returns false, and has reported why, if it cannot. */
bool display_open(struct display *display, const char *panel, const char *font);

/* Writes only what has changed. */
void display_show(struct display *display, const struct frame *frame);

#endif
