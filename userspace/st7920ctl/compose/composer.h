/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_COMPOSER_H
#define CTL_COMPOSER_H

#include "compose/rows.h"
#include "picture/label.h"

struct scroll {
	char *text;	/* without its digits */
	gint64 since_ms;
};

/* Turns one screen after another into a bitmap, or into cells. */
struct composer {
	int width, height;
	bool moving;		/* text that is too long scrolls, and is not cut */

	/* The result: one of the first two is NULL. */
	struct bitmap *bitmap;
	char **lines;
	int left_out;		/* rows that did not fit */
	gint64 due_ms;		/* when it will look different; 0 for never */

	struct labels *labels;
	GQueue history;
	struct scroll scrolls[MOST_ROWS];
	gint64 now_ms;
};

struct composer *composer_new(bool cells, int width, int height, bool moving, GError **error);

/* Gives each graph its next value. */
void composer_feed(struct composer *composer, const GPtrArray *rows);

/* Fails only for a picture that cannot be read. */
bool composer_draw(struct composer *composer, const GPtrArray *rows, gint64 now_ms, GError **error);

/* Tells whether the two parts of a row fit side by side. */
bool composer_fits(struct composer *composer, const struct row *row);

#endif
