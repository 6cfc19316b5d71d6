/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_STATE_H
#define CTL_STATE_H

#include "compose/layout/label_cache.h"
#include "compose/rows/rows.h"

/* The defaults of the panel's scroll_step_ms and scroll_pause_ms. */
#define DEFAULT_STEP_MS		500
#define DEFAULT_PAUSE_MS	1500

/* The widest that a label has been while only its numbers changed. */
struct room {
	guint words;	/* a hash of its text without the numbers */
	int width;
};

/* The widths kept for labels left and right of all bars and graphs, so that these line up. */
struct sides {
	int left, right;
};

/* A row's label widths and scale, kept between updates so that the layout does not jump. */
struct row_memory {
	struct room rooms[MOST_COLUMNS];
	struct scale scale;
	int big_size;	/* the smallest type that its big text has needed; 0 at first */
};

struct scroll {
	bool moving;
	guint words;	/* a hash of the text without its numbers */
	gint64 since_ms;
};

/* The state for drawing successive screens: as a bitmap, or as the lines of a character LCD. */
struct composer {
	int width, height;
	bool moving;		/* text that is too long scrolls, and is not cut */
	/* Set if @lines go to the driver, and so may define icons with escape sequences. */
	bool defines_icons;
	int step_ms, pause_ms;	/* as the panel's scroll_step_ms and scroll_pause_ms */

	/* The composed screen: @bitmap for pixels, or @lines for cells. The other is NULL. */
	struct bitmap *bitmap;
	char **lines;
	unsigned int moving_lines;	/* a bit for each of @lines that scrolls */
	int left_out;		/* rows that did not fit */
	gint64 due_ms;		/* when scrolling will change the result; 0 for never */

	struct label_cache *labels;
	GQueue histories;
	gint64 now_ms;
	struct scroll scrolls[MOST_ROWS + 1];

	/* A hash of the kinds of row and the titles. The members below reset when it changes. */
	guint screen;
	struct sides sides;
	struct row_memory memories[MOST_ROWS + 1];
};

#endif
