/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_KEY_ROW_H
#define CTL_KEY_ROW_H

#include "compose/rows/rows.h"
#include "util/bitmap.h"

/* Return the cells that a key takes on a character LCD, with one blank beside it. */
int key_row_cells(const char *label);

/* Return the share of @box that key @number of @row gets, in proportion to those cells. */
struct box key_row_box(const struct row *row, int number, struct box box);

#endif
