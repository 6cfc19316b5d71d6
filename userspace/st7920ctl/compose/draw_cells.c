// SPDX-License-Identifier: GPL-2.0-only
/* A screen on a character LCD. */

#include <string.h>

#include "compose/cell_grid.h"
#include "compose/draw_cells.h"
#include "compose/history.h"
#include "compose/layout.h"

/* As the driver scrolls. */
#define SCROLL_GAP	3

#define FIFTHS		5
#define EIGHTHS		8

static int length(const char *text)
{
	int count;

	g_free(cells_of(text, &count));

	return count;
}

int cells_width(const struct row *row)
{
	return length(row->left) + (*row->right ? length(row->right) + 1 : 0);
}

/* Returns how many cells it has taken. */
static int put_right(struct cell_grid *grid, int y, int room, const char *text)
{
	int count;
	g_autofree gunichar *cells = cells_of(text, &count);

	count = MIN(count, room);
	memcpy(cell_at(grid, grid->width - count, y), cells, count * sizeof(*cells));

	return count;
}

static void put_left(struct composer *composer, struct cell_grid *grid, struct box box,
		     const struct row *row)
{
	int count, step = 0;
	g_autofree gunichar *cells = cells_of(row->left, &count);

	if (count > box.width && box.width > 0 && composer->moving && !row->still &&
	    composer->step_ms > 0) {
		step = layout_scroll(composer, box.y, row->left, count + SCROLL_GAP,
				     composer->step_ms);
		composer->moving_lines |= row->kind <= ROW_TEXT ? 1U << box.y : 0;
	} else {
		layout_stop(composer, box.y);
	}

	for (int x = 0; x < MIN(box.width, count); x++) {
		int i = (step + x) % (count + SCROLL_GAP);

		*cell_at(grid, box.x + x, box.y) = i < count ? cells[i] : ' ';
	}
}

static void put_bar(struct cell_grid *grid, struct box box, double value)
{
	int fifths = (int)(MIN(value, 1) * box.width * FIFTHS + 0.5);

	for (int x = 0; x < box.width; x++, fifths -= FIFTHS)
		*cell_at(grid, box.x + x, box.y) = L"·▏▍▌▊█"[CLAMP(fifths, 0, FIFTHS)];
}

static void put_graph(struct composer *composer, struct cell_grid *grid, struct box box,
		      const char *label)
{
	static const wchar_t blocks[] = L" ▁▂▃▄▅▆▇█";
	g_autofree int *heights = g_new(int, box.width);

	history_scale(&composer->history, label, box.width, box.height * EIGHTHS, heights);
	for (int x = 0; x < box.width; x++) {
		gunichar *foot = cell_at(grid, box.x + x, box.y + box.height - 1);

		for (int y = 0; y < box.height; y++)
			foot[-y * grid->width] =
				blocks[CLAMP(MAX(heights[x], 1) - y * EIGHTHS, 0, EIGHTHS)];
		if (heights[x] < 0)
			*foot = L'·';
	}
}

static void put_row(struct composer *composer, struct cell_grid *grid, const struct place *place,
		    struct sides sides)
{
	const struct row *row = place->row;
	struct box box = { row->item, place->y, grid->width - row->item, place->height };
	int right;

	if (row->kind == ROW_BAR || row->kind == ROW_GRAPH) {
		struct box middle = { sides.left, box.y, box.width - sides.left - sides.right,
				      box.height };

		put_right(grid, box.y, MAX(sides.right - 1, 0), row->right);
		box.width = sides.left - 1;
		put_left(composer, grid, box, row);
		if (row->kind == ROW_BAR)
			put_bar(grid, middle, row->value);
		else
			put_graph(composer, grid, middle, row->left);
		return;
	}

	if (row->selected)
		*cell_at(grid, 0, box.y) = L'▶';
	right = put_right(grid, box.y + box.height - 1,
			  MAX(box.width - length(row->left) - 1, box.width * 2 / 3), row->right);
	box.width -= right + !!right;
	if (row->kind != ROW_BIG || !cell_grid_put_big(grid, box, row->left, ALIGN_CENTRE))
		put_left(composer, grid, box, row);
}

void draw_cells(struct composer *composer, const GPtrArray *rows)
{
	g_autofree struct cell_grid *grid = cell_grid_new(composer->width, composer->height);
	struct place places[MOST_ROWS + 1];
	struct sides sides = { 0 };
	int count = 0, fitting;

	for (guint i = 0; i < rows->len; i++)
		if (((const struct row *)rows->pdata[i])->kind != ROW_PICTURE)
			places[count++] = (struct place){ .row = rows->pdata[i], .least = 1 };
	fitting = layout_stack(places, count, grid->height, 0, 0);
	composer->left_out = count - fitting;

	/* A percentage keeps its room from 9% to 10%. */
	for (int i = 0; i < fitting; i++) {
		const struct row *row = places[i].row;

		if (row->kind == ROW_BAR || row->kind == ROW_GRAPH)
			layout_widen(&sides, length(row->left),
				     MAX(length(row->right),
					 g_str_has_suffix(row->right, "%") ? 3 : 0),
				     1);
	}

	composer->moving_lines = 0;
	for (int i = 0; i < fitting; i++)
		put_row(composer, grid, &places[i], layout_limit(sides, grid->width));

	g_strfreev(composer->lines);
	composer->lines = cell_grid_lines(grid);
}
