// SPDX-License-Identifier: GPL-2.0-only
/* From rows to the panel, for screen, menu and the dashboard. */

#include <err.h>

#include "commands/cli/presenter.h"
#include "util/loop.h"

static gint64 now_ms(void)
{
	return g_get_monotonic_time() / 1000;
}

/* On an ST7920, text would hide a screen. A menu only puts it out of sight. */
static bool take_panel(struct presenter *presenter, GError **error)
{
	const struct canvas *canvas = presenter->canvas;
	const struct panel *panel = canvas->panel;
	g_autofree char *mode = panel_read(panel, "mode");

	g_strfreev(presenter->before);
	presenter->before = g_new0(char *, canvas->height + 1);
	presenter->binding = panel->binding;
	for (int row = 0; canvas->cells && row < canvas->height; row++) {
		g_autofree char *name = g_strdup_printf("line%d", row);

		presenter->before[row] = (presenter->borrows ? panel_read(panel, name) : NULL) ?:
					 g_strdup("");
	}
	if (canvas->cells)
		return true;

	if (presenter->borrows || !g_strcmp0(mode, "text")) {
		*presenter->before = g_steal_pointer(&mode);
		return panel_write(panel, "mode", "graphics", error);
	}

	return panel_write(panel, "reverse", "", error) && panel_write(panel, "text", "", error);
}

static gboolean step(void *data)
{
	struct presenter *presenter = data;

	presenter->timer = 0;
	keeper_draw(&presenter->keeper, NULL);

	return G_SOURCE_REMOVE;
}

static bool draw(void *data, GError **error)
{
	struct presenter *presenter = data;
	struct composer *composer = presenter->composer;
	struct canvas *canvas = presenter->canvas;
	bool fresh = canvas->panel && presenter->binding != canvas->panel->binding;

	if (!presenter->rows)
		return true;

	g_clear_handle_id(&presenter->timer, g_source_remove);
	if (!composer_draw(composer, presenter->rows, now_ms(), error))
		return false;

	/* Rows are kept before they are overwritten, and text goes only if the picture has come. */
	if (!canvas->cells && !canvas_draw_bitmap(canvas, composer->bitmap, error))
		return false;
	if (fresh && !take_panel(presenter, error))
		return false;
	if (canvas->cells && !canvas_draw_cells(canvas, composer->lines, error))
		return false;

	if (composer->due_ms)
		presenter->timer = g_timeout_add(MAX(composer->due_ms - now_ms(), 0), step,
						 presenter);

	return true;
}

struct presenter *presenter_open(struct target target, bool lasting, GError **error)
{
	g_autoptr(Presenter) presenter = g_new0(struct presenter, 1);
	struct canvas *canvas;

	target.takes_cells = true;
	target.holds = lasting;
	canvas = target_open(&target, error);
	if (!canvas)
		return NULL;

	presenter->canvas = canvas;
	presenter->keeper =
		(struct keeper){ .panel = canvas->panel, .draw = draw, .data = presenter };
	presenter->composer = composer_new(canvas->cells, canvas->width, canvas->height,
					   canvas->holds, error);
	if (canvas->holds)
		loop_catch_signals();

	return presenter->composer ? g_steal_pointer(&presenter) : NULL;
}

void presenter_close(struct presenter *presenter)
{
	struct canvas *canvas = presenter->canvas;
	char **before = presenter->before;

	/* A screen that nobody keeps up to date would mislead. */
	if (before && *before && canvas->holds && panel_is_bound(canvas->panel)) {
		if (canvas->cells)
			canvas_draw_cells(canvas, before, NULL);
		else
			panel_write(canvas->panel, "mode", *before, NULL);
	}

	g_clear_pointer(&presenter->canvas, canvas_free);
	g_clear_pointer(&presenter->rows, g_ptr_array_unref);
	g_strfreev(before);
	g_free(presenter);
}

bool presenter_take(struct presenter *presenter, GPtrArray *rows, GError **error)
{
	struct composer *composer = presenter->composer;
	const char *complaint;

	if (!composer_draw(composer, rows, now_ms(), error))
		return false;

	g_clear_pointer(&presenter->rows, g_ptr_array_unref);
	presenter->rows = g_ptr_array_ref(rows);

	complaint = composer->labels ? labels_complaint(composer->labels) : NULL;
	if (complaint && !presenter->warned_of_font)
		warnx("warning: %s. Such characters show as a mark.", complaint);
	if (composer->left_out && !presenter->warned_of_rows)
		warnx("warning: not all rows fit %dx%d, so the last are left out", composer->width,
		      composer->height);
	presenter->warned_of_font = complaint;
	presenter->warned_of_rows |= composer->left_out > 0;

	return true;
}

bool presenter_show(struct presenter *presenter, GPtrArray *rows, GError **error)
{
	return presenter_take(presenter, rows, error) &&
	       (presenter->canvas->holds ? keeper_draw(&presenter->keeper, error) :
					   draw(presenter, error) &&
					   canvas_finish(presenter->canvas, error));
}
