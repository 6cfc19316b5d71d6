// SPDX-License-Identifier: GPL-2.0-only
/* Shares out the width of a row among its keys, in pixels or in cells. */

#include "compose/cell_grid.h"
#include "compose/key_row.h"

int key_row_cells(const char *label)
{
	int count;

	g_free(cells_of(label, &count));

	return MAX(count, 1) + 1;
}

struct box key_row_box(const struct row *row, int number, struct box box)
{
	int before = 0, all = 0, left, right;

	for (int i = 0; row->columns[i]; i++) {
		before = i == number ? all : before;
		all += key_row_cells(row->columns[i]);
	}
	left = box.width * before / all;
	right = box.width * (before + key_row_cells(row->columns[number])) / all;

	return (struct box){ box.x + left, box.y, right - left, box.height };
}
