/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_DRAW_CELLS_H
#define CTL_DRAW_CELLS_H

#include "compose/layout/layout.h"

/* Draw a screen into @composer->lines. */
void draw_cells(struct composer *composer, struct layout *layout);

/* Count the cells that a row's texts need side by side. */
int cells_width(const struct row *row);

#endif
