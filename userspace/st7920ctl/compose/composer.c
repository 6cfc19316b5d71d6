// SPDX-License-Identifier: GPL-2.0-only
/* The way into compose/: hands a screen to the pixels or to the cells. */

#include "compose/composer.h"
#include "compose/draw_cells.h"
#include "compose/draw_pixels.h"
#include "compose/history.h"

/* As in the driver. */
#define DEFAULT_STEP_MS		500
#define DEFAULT_PAUSE_MS	1500

struct composer *composer_new(bool cells, int width, int height, bool moving, GError **error)
{
	struct composer composer = {
		.width = width, .height = height, .moving = moving,
		.step_ms = DEFAULT_STEP_MS, .pause_ms = DEFAULT_PAUSE_MS,
	};

	if (!cells) {
		composer.labels = label_cache_new(error);
		if (!composer.labels)
			return NULL;
		composer.bitmap = bitmap_new(width, height, BLACK);
	}

	return g_memdup2(&composer, sizeof(composer));
}

void composer_feed(struct composer *composer, const GPtrArray *rows)
{
	for (guint i = 0; i < rows->len; i++) {
		const struct row *row = rows->pdata[i];

		if (row->kind == ROW_GRAPH)
			history_add(&composer->history, row->left, row->value);
	}
}

bool composer_draw(struct composer *composer, const GPtrArray *rows, gint64 now_ms, GError **error)
{
	composer->now_ms = now_ms;
	composer->due_ms = 0;
	if (composer->bitmap)
		return draw_pixels(composer, rows, error);

	draw_cells(composer, rows);

	return true;
}

int composer_count_fitting(struct composer *composer, const GPtrArray *rows)
{
	if (composer->bitmap)
		return pixels_count_fitting(composer, rows);

	return MIN((int)rows->len, composer->height);
}

bool composer_fits(struct composer *composer, const struct row *row)
{
	return (composer->bitmap ? pixels_width(composer, row) : cells_width(row)) <=
	       composer->width;
}
