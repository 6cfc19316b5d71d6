/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_LAYOUT_H
#define CTL_LAYOUT_H

#include "compose/layout/state.h"

/* Layout code for both kinds of display. Lengths are in pixels, or in cells on a character LCD. */

/* The labels of a row without columns: its left text, its right text, and a graph's scale. */
enum { PART_LEFT, PART_RIGHT, PART_SCALE };

/* A row that shows, with the font and the icons that the rows before it have set. */
struct place {
	const struct row *row;
	int index;
	bool large;
	struct icons icons;

	int least;		/* the height that it needs, or 0 for a picture */
	int gap;		/* the least space above it */
	int spare;		/* blank part at the bottom of @least; the last row may lose it */
	int y, height;
};

/* A screen's visible rows, each with its position and height. */
struct layout {
	struct place places[MOST_ROWS + 1];
	int count;
	struct glyph icons[2][MOST_ROWS + 1];	/* placed for the small and the large font */
};

/* Fill @layout with an entry for each visible row. Fails for an icon that cannot be read. */
bool layout_start(struct layout *layout, struct composer *composer, const GPtrArray *rows,
		  GError **error);

/* Set the y and height of each row, with gaps of up to @most_gap. Returns how many rows fit. */
int layout_stack(struct place *places, int count, int height, int most_gap);

/* Widen the margins beside bars and graphs to hold labels of these widths, each with @gap. */
void layout_widen(struct sides *sides, int left, int right, int gap);

/* Return the margins @sides, narrowed to leave at least a quarter of @width between them. */
struct sides layout_limit(struct sides sides, int width);

#endif
