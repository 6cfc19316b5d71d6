/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_COLUMNS_H
#define CTL_COLUMNS_H

#include "compose/layout/layout.h"

/*
 * One column of a row. The caller sets @width to that of its text; columns_place() sets the
 * column's left edge, @x, and the width that it gets, @room.
 */
struct column {
	int width;
	int x, room;
};

/* Centre each column in an equal share of @box, at least @gap apart. Narrow them if need be. */
void columns_place(struct composer *composer, const struct place *place, struct column *columns,
		   struct box box, int gap);

#endif
