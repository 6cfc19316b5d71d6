// SPDX-License-Identifier: GPL-2.0-only
/* Takes a bitmap or rows of cells to a panel, or to a file. */

#include <string.h>

#include "panel/canvas.h"
#include "util/file.h"

struct canvas *canvas_for_panel(struct panel *panel, bool cells, GError **error)
{
	g_autoptr(Canvas) canvas = g_new0(struct canvas, 1);

	canvas->panel = panel;
	canvas->cells = cells;
	if (cells)
		return panel_grid(panel, &canvas->width, &canvas->height, error) ?
		       g_steal_pointer(&canvas) : NULL;

	canvas->fb = framebuffer_open(panel, error);
	if (!canvas->fb)
		return NULL;

	canvas->width = canvas->fb->width;
	canvas->height = canvas->fb->height;

	return g_steal_pointer(&canvas);
}

struct canvas *canvas_for_file(const char *path, bool cells, int width, int height)
{
	struct canvas canvas = { NULL, NULL, g_strdup(path), cells, width, height };

	return g_memdup2(&canvas, sizeof(canvas));
}

void canvas_free(struct canvas *canvas)
{
	g_clear_pointer(&canvas->fb, framebuffer_close);
	g_clear_pointer(&canvas->panel, panel_free);
	g_free(canvas->output);
	g_free(canvas);
}

bool canvas_draw_bitmap(struct canvas *canvas, const struct bitmap *bitmap, GError **error)
{
	return canvas->panel ? framebuffer_draw(canvas->fb, bitmap, error) :
			       bitmap_save_png(bitmap, canvas->output, error);
}

bool canvas_draw_cells(struct canvas *canvas, char * const *rows, GError **error)
{
	if (!canvas->panel) {
		g_autofree char *joined = g_strjoinv("\n", (char **)rows);
		g_autofree char *text = g_strconcat(joined, "\n", NULL);

		return write_output(canvas->output, text, strlen(text), error);
	}

	for (int row = 0; rows[row]; row++)
		if (!panel_write_row(canvas->panel, row, rows[row], error))
			return false;

	return true;
}

bool canvas_finish(const struct canvas *canvas, GError **error)
{
	return !canvas->panel || panel_sync(canvas->panel, error);
}
