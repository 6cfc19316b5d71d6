// SPDX-License-Identifier: GPL-2.0-only
/* Composes a screen from its rows, either in pixels or in the cells of a character LCD. */

#include "compose/composer.h"
#include "compose/draw_cells.h"
#include "compose/draw_pixels.h"
#include "compose/layout/steady_layout.h"
#include "compose/rows/history.h"

struct composer *composer_new(bool cells, int width, int height, bool moving, GError **error)
{
	struct label_cache *labels = label_cache_new(!cells, error);
	struct composer *composer;

	if (!labels)
		return NULL;

	composer = g_new0(struct composer, 1);
	composer->width = width;
	composer->height = height;
	composer->moving = moving;
	composer->step_ms = DEFAULT_STEP_MS;
	composer->pause_ms = DEFAULT_PAUSE_MS;
	composer->labels = labels;
	composer->bitmap = cells ? NULL : bitmap_new(width, height, BLACK);

	return composer;
}

void composer_feed(struct composer *composer, const GPtrArray *rows)
{
	for (guint i = 0; i < rows->len; i++) {
		const struct row *row = rows->pdata[i];

		if (row->kind == ROW_GRAPH && !row->value.series)
			history_add(&composer->histories, row->left, &row->value);
	}
}

bool composer_draw(struct composer *composer, const GPtrArray *rows, gint64 now_ms, GError **error)
{
	struct layout layout;

	composer->now_ms = now_ms;
	composer->due_ms = 0;
	label_cache_forget_unused(composer->labels);
	if (!layout_start(&layout, composer, rows, error))
		return false;

	steady_begin(composer, rows);
	if (composer->bitmap)
		return draw_pixels(composer, &layout, error);

	draw_cells(composer, &layout);

	return true;
}

int composer_count_fitting(struct composer *composer, const GPtrArray *rows)
{
	struct layout layout;

	layout_start(&layout, composer, rows, NULL);

	return composer->bitmap ? pixels_count_fitting(composer, &layout) :
				  MIN(layout.count, composer->height);
}

int composer_width(struct composer *composer, const struct row *row)
{
	return composer->bitmap ? pixels_width(composer, row) : cells_width(row);
}
