/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_LAYOUT_H
#define CTL_LAYOUT_H

#include "compose/state.h"

/* The geometry that pixels and cells have in common. Lengths are in whichever of those it is. */

/* The labels of a row that is not of columns. */
enum { PART_LEFT, PART_RIGHT, PART_SCALE };

/* A row that shows, with the font and the icons that the rows before it have set. */
struct place {
	const struct row *row;
	int index;
	bool large;
	struct icons icons;

	int least;		/* the height that it needs, or 0 for a picture */
	int gap;		/* the least space above it */
	int spare;		/* at the foot of @least, which the last row can do without */
	int y, height;
};

/* The places of a screen's rows. */
struct layout {
	struct place places[MOST_ROWS + 1];
	int count;
	struct glyph icons[2][MOST_ROWS + 1];	/* as they stand in the small and the large font */
};

/* Make a place for each row that shows. Fails for an icon that cannot be read. */
bool layout_start(struct layout *layout, struct composer *composer, const GPtrArray *rows,
		  GError **error);

/* Give the places their y and height, with gaps of up to @most_gap. Returns how many fit. */
int layout_stack(struct place *places, int count, int height, int most_gap);

/* Widen the sides to hold labels of these widths, with @gap beside each. */
void layout_widen(struct sides *sides, int left, int right, int gap);

/* Return the sides narrowed so that at least a quarter of @width stays between them. */
struct sides layout_limit(struct sides sides, int width);

#endif
