// SPDX-License-Identifier: GPL-2.0-only
/* Takes a bitmap or rows of cells to a panel, or to a file. */

#include <string.h>

#include "panel/canvas.h"
#include "util/file.h"

/* A panel that has been bound anew has another framebuffer. */
static bool keep_open(struct canvas *canvas, GError **error)
{
	if (canvas->fb && canvas->binding == canvas->panel->binding)
		return true;

	g_clear_pointer(&canvas->fb, framebuffer_close);
	g_clear_pointer(&canvas->card, drm_card_close);
	canvas->binding = canvas->panel->binding;
	canvas->fb = framebuffer_open(canvas->panel, error);

	return canvas->fb;
}

struct canvas *canvas_for_panel(struct panel *panel, bool cells, GError **error)
{
	g_autoptr(Canvas) canvas = g_new0(struct canvas, 1);

	canvas->panel = panel;
	canvas->cells = cells;
	if (cells)
		return panel_grid(panel, &canvas->width, &canvas->height, error) ?
		       g_steal_pointer(&canvas) : NULL;
	if (!keep_open(canvas, error))
		return NULL;

	canvas->width = canvas->fb->width;
	canvas->height = canvas->fb->height;

	return g_steal_pointer(&canvas);
}

struct canvas *canvas_for_file(const char *path, bool cells, int width, int height)
{
	struct canvas canvas = {
		.output = g_strdup(path), .cells = cells, .width = width, .height = height,
	};

	return g_memdup2(&canvas, sizeof(canvas));
}

void canvas_free(struct canvas *canvas)
{
	g_clear_pointer(&canvas->fb, framebuffer_close);
	g_clear_pointer(&canvas->card, drm_card_close);
	g_clear_pointer(&canvas->panel, panel_free);
	g_free(canvas->output);
	g_free(canvas);
}

bool canvas_draw_bitmap(struct canvas *canvas, const struct bitmap *bitmap, GError **error)
{
	if (!canvas->panel)
		return bitmap_save_png(bitmap, canvas->output, error);

	if (!keep_open(canvas, error))
		return false;
	if (!canvas->holds)
		return framebuffer_draw(canvas->fb, bitmap, error);

	if (!canvas->card && framebuffer_is_free(canvas->fb, canvas->panel, error))
		canvas->card = drm_card_open(canvas->panel, error);
	if (canvas->card && !drm_card_draw(canvas->card, bitmap, error))
		g_clear_pointer(&canvas->card, drm_card_close);

	return canvas->card;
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

bool canvas_hides(const struct canvas *canvas, const struct bitmap *bitmap)
{
	g_autofree char *mode = canvas->panel ? panel_read(canvas->panel, "mode") : NULL;
	int rows, rotation;

	if (g_strcmp0(mode, "overlay"))
		return false;

	rows = panel_number(canvas->panel, "rows", NULL);
	rotation = panel_property(canvas->panel, "rotation", 0);
	for (int row = 0; row < rows; row++) {
		g_autofree char *name = g_strdup_printf("%s/line%d", canvas->panel->path, row);
		g_autofree char *text = NULL;
		int height = bitmap->height / rows, width = bitmap->width / rows;
		struct box band = { 0, row * height, bitmap->width, height };

		/* On a panel that stands on its side, the text is not turned. */
		if (rotation % 180)
			band = (struct box){ (rotation == 90 ? row : rows - 1 - row) * width, 0,
					     width, bitmap->height };
		if (!g_file_get_contents(name, &text, NULL, NULL) || !strcmp(text, "\n"))
			continue;

		for (int y = band.y; y < band.y + band.height; y++)
			if (memchr(pixel_at(bitmap, band.x, y), WHITE, band.width))
				return true;
	}

	return false;
}

bool canvas_finish(const struct canvas *canvas, GError **error)
{
	return !canvas->panel || panel_sync(canvas->panel, error);
}
