/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_CELL_GRID_H
#define CTL_CELL_GRID_H

#include "util/bitmap.h"

/* The cells of a character LCD. */
struct cell_grid {
	int width, height;
	gunichar cells[];
};

/* Return a grid of blank cells. Free it with g_free(). */
struct cell_grid *cell_grid_new(int width, int height);

/* Return @text as one character for each cell, and then a 0. Free it with g_free(). */
gunichar *cells_of(const char *text, int *count);

/* Return a copy of as many words of *@text as fit @columns, and move *@text to the next word. */
char *cells_take_line(const char **text, int columns);

static inline gunichar *cell_at(struct cell_grid *grid, int x, int y)
{
	return &grid->cells[y * grid->width + x];
}

/* Draw digits as tall as @box, and the rest in one row. Returns false if that does not fit. */
bool cell_grid_put_big(struct cell_grid *grid, struct box box, const char *text,
		       enum alignment alignment);

/* Return the grid's rows in UTF-8, without the blanks at their ends. */
char **cell_grid_lines(struct cell_grid *grid);

#endif
