/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_LAYOUT_H
#define CTL_LAYOUT_H

#include "compose/state.h"

/* What pixels and cells have in common. Lengths are in whichever of those it is. */

struct place {
	const struct row *row;
	int least;		/* the height that it needs, or 0 for a picture */
	int spare;		/* at the foot of that, which the last row can do without */
	int y, height;
};

/* Rows are @gap apart, or up to @most_gap if there is room. Returns how many of them fit. */
int layout_stack(struct place *places, int count, int height, int gap, int most_gap);

/*
 * Bars and graphs line up: each side is as wide as its widest label, and @gap more.
 * At least a quarter of @width stays between them.
 */
struct sides {
	int left, right;
};

void layout_widen(struct sides *sides, int left, int right, int gap);
struct sides layout_limit(struct sides sides, int width);

/* How far the text of row @index has moved, if it comes round after @steps. */
int layout_scroll(struct composer *composer, int index, const char *text, int steps, int step_ms);

/* Call it for each row that stands still, so that it will start afresh. */
void layout_stop(struct composer *composer, int index);

#endif
