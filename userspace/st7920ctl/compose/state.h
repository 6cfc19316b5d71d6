/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_STATE_H
#define CTL_STATE_H

#include "compose/label_cache.h"
#include "compose/rows.h"

struct scroll {
	char *text;	/* without its digits */
	gint64 since_ms;
};

/* Turns one screen after another into a bitmap, or into cells. */
struct composer {
	int width, height;
	bool moving;		/* text that is too long scrolls, and is not cut */
	int step_ms, pause_ms;	/* as the panel's scroll_step_ms and scroll_pause_ms */

	/* The result: one of the first two is NULL. */
	struct bitmap *bitmap;
	char **lines;
	unsigned int moving_lines;	/* a bit for each of those that scrolls */
	int left_out;		/* rows that did not fit */
	gint64 due_ms;		/* when it will look different; 0 for never */

	struct label_cache *labels;
	GQueue history;
	struct scroll scrolls[MOST_ROWS];
	gint64 now_ms;
};

#endif
