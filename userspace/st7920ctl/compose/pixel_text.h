/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PIXEL_TEXT_H
#define CTL_PIXEL_TEXT_H

#include "compose/layout/layout.h"

#define GAP	4	/* between things that stand side by side */

/* A row in pixels, while it is being drawn. */
struct pixel_row {
	const struct place *place;
	/* One label for each column; or, with no columns, indexed by PART_LEFT and PART_RIGHT. */
	const struct label *labels[MAX(MOST_COLUMNS, MOST_KEYS)];
	int count;
	int ascent;		/* from the top of @box to the baseline */
	struct box box;
};

/* Draw a label with its left edge at @x. If it is wider than @room, cut it and add three dots. */
void pixel_text_put(struct composer *composer, const struct pixel_row *row,
		    const struct label *label, int x, int room);

/* Draw a row's left label in @room pixels. One that is too long scrolls, or is cut. */
void pixel_text_left(struct composer *composer, const struct pixel_row *row, int room);

/* Draw a row's right label at the right edge, in at most @room pixels. */
void pixel_text_right(struct composer *composer, const struct pixel_row *row, int room);

/* Draw both labels of a row, which share its width. */
void pixel_text_both(struct composer *composer, const struct pixel_row *row);

/* Draw a row of columns. */
void pixel_text_columns(struct composer *composer, const struct pixel_row *row);

/* Draw a row of keys, and invert the marked one. */
void pixel_text_keys(struct composer *composer, const struct pixel_row *row);

#endif
