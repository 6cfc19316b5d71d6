// SPDX-License-Identifier: GPL-2.0-only
/* Lays out rows of text, bars and graphs for a panel or a file, and scrolls long text. */

#include <err.h>

#include "commands/cli/output.h"
#include "util/loop.h"

/* How often to read the panel's settings for scrolling, at most. */
#define SETTINGS_MS	1000

static bool draw_rows(struct output *output, GError **error)
{
	const struct composer *composer = output->composer;

	if (!output->rows)
		return true;
	if (output->cells)
		return output_cells(output, composer->lines, composer->moving_lines, error);
	if (!output_bitmap(output, composer->bitmap, error))
		return false;
	if (!output->panel || output->windowed)
		return true;

	/*
	 * Erase the panel's text, which would hide the picture. Do so after drawing, so that the
	 * display is never blank in between.
	 */
	return panel_write(output->panel, "reverse", "", error) &&
	       panel_write(output->panel, "text", "", error);
}

bool output_open_rows(struct output *output, GError **error)
{
	output->drawing = DRAWS_EITHER;
	output->draw = draw_rows;
	if (!output_open(output, error))
		return false;

	output->composer = composer_new(output->cells, output->width, output->height,
					output->windowed, error);
	if (output->composer)
		output->composer->defines_icons = output->panel;

	return output->composer;
}

static gboolean scroll(void *data);

static bool compose_rows(struct output *output, const GPtrArray *rows, GError **error)
{
	struct composer *composer = output->composer;
	gint64 now_ms = loop_now_ms();

	/* Scroll long text at the speed and with the pause set in the panel's sysfs attributes. */
	if (output->windowed && now_ms >= output->settings_due_ms &&
	    panel_is_bound(output->panel)) {
		composer->step_ms = panel_number(output->panel, "scroll_step_ms", NULL);
		composer->pause_ms = panel_number(output->panel, "scroll_pause_ms", NULL);
		output->settings_due_ms = now_ms + SETTINGS_MS;
	}

	g_clear_handle_id(&output->scroll_timer, g_source_remove);
	if (!composer_draw(composer, rows, now_ms, error))
		return false;

	if (composer->due_ms)
		output->scroll_timer = g_timeout_add(MAX(composer->due_ms - loop_now_ms(), 0),
						     scroll, output);

	return true;
}

static gboolean scroll(void *data)
{
	struct output *output = data;

	output->scroll_timer = 0;
	if (compose_rows(output, output->rows, NULL))
		output_draw(output, NULL);

	return G_SOURCE_REMOVE;
}

static void warn_once(struct output *output)
{
	const struct composer *composer = output->composer;
	const char *complaint = label_cache_complaint(composer->labels);

	if (complaint && !output->warned_of_font)
		warnx("warning: %s. Such characters show as a mark.", complaint);
	if (composer->left_out && !output->warned_of_rows)
		warnx("warning: not all rows fit %dx%d, so the last are left out", composer->width,
		      composer->height);
	output->warned_of_font = complaint;
	output->warned_of_rows |= composer->left_out > 0;
}

bool output_take_rows(struct output *output, GPtrArray *rows, GError **error)
{
	if (!compose_rows(output, rows, error)) {
		/* Render the last good rows again: the result is drawn if the panel reconnects. */
		if (output->rows)
			compose_rows(output, output->rows, NULL);
		return false;
	}

	g_clear_pointer(&output->rows, g_ptr_array_unref);
	output->rows = g_ptr_array_ref(rows);
	warn_once(output);

	return true;
}
