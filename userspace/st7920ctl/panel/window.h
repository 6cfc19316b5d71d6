/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_WINDOW_H
#define CTL_WINDOW_H

#include "panel/panel.h"
#include "util/bitmap.h"

enum window_kind {
	WINDOW_PLAIN,
	WINDOW_IDLE,	/* shows only while the panel has no text or graphics of its own */
	WINDOW_DIALOG,	/* lights the backlight, and its glass waits a moment for the next one */
};

/*
 * Open a window: a layer that covers the whole display from the first write to it until it is
 * closed. Returns its file descriptor, or -1.
 */
int window_open(const struct panel *panel, enum window_kind kind, GError **error);

/*
 * Show @bitmap, of the display's size, in @window. White turns a pixel on, or off if the panel is
 * inverted.
 */
bool window_draw_bitmap(const struct panel *panel, int window, const struct bitmap *bitmap,
			GError **error);

/*
 * Show the NULL-terminated @lines in @window, one to a row. @moving has a bit for each row that
 * this program is scrolling: other rows get a character LCD's user-defined characters first.
 */
bool window_draw_cells(const struct panel *panel, int window, char * const *lines,
		       unsigned int moving, GError **error);

/* One line of the sysfs attribute "windows": a layer that a process has put over the panel. */
struct window_info {
	int pid;
	char name[32];	/* of the process; for this tool, with its command */
	bool idle;
};

#define MOST_WINDOWS	16

/*
 * Fill @windows with the layers that processes have put over the panel, from front to back, and
 * return how many there are.
 */
int window_list(const struct panel *panel, struct window_info windows[MOST_WINDOWS]);

enum window_state { WINDOW_SHOWN, WINDOW_COVERED, WINDOW_HIDDEN };

/*
 * Read the next change of a dialog's @window, and when it was, on CLOCK_MONOTONIC. Returns false,
 * with errno set, if there is none.
 */
bool window_read_change(int window, enum window_state *state, gint64 *us);

#endif
