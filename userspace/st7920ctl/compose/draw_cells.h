/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_DRAW_CELLS_H
#define CTL_DRAW_CELLS_H

#include "compose/state.h"

void draw_cells(struct composer *composer, const GPtrArray *rows);
int cells_width(const struct row *row);

#endif
