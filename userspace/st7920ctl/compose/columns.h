/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_COLUMNS_H
#define CTL_COLUMNS_H

#include "compose/layout.h"

/* One part of a row of columns. The caller sets @width, and columns_place() the rest. */
struct column {
	int width;
	int x, room;
};

/* Centre each column of a row in its share of @box, @gap apart. Too wide, it gets less room. */
void columns_place(struct composer *composer, const struct place *place, struct column *columns,
		   struct box box, int gap);

#endif
