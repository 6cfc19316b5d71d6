// SPDX-License-Identifier: GPL-2.0-only
/* Sends a command's drawing to a panel, a window or a file, and reconnects to a lost panel. */

#include <err.h>
#include <glib-unix.h>
#include <string.h>

#include "commands/cli/hidden_warning.h"
#include "commands/cli/options.h"
#include "commands/cli/output.h"
#include "panel/snapshot.h"
#include "panel/window.h"
#include "util/file.h"
#include "util/loop.h"
#include "util/match.h"

#define SHORTEST_SIDE	8
#define LONGEST_SIDE	1024
#define RETRY_MS	1000

void output_check_options(const struct output *output, const char *example)
{
	g_auto(GStrv) panels = output->path ? find_paths(CLASS_PATH, "lcd*") : NULL;

	if (output->size && !output->path)
		usage_error("--size goes with --output; a panel has a size of its own");
	if (output->path && !output->size && !*panels)
		usage_error("there is no panel to take the size from; add --size, such as %s",
			    example);
}

static void read_window_options(struct output *output)
{
	if (output->path && (output->seconds || output->idle))
		usage_error("--output leaves the panel alone, so it cannot go with %s",
			    output->idle ? "--idle" : "--for");
	if (!output->seconds)
		return;
	if (output->lasting)
		usage_error("--for shows one thing for a while, so it cannot go with --follow");

	output->for_ms = parse_seconds("--for", output->seconds);
	if (!output->for_ms)
		usage_error("--for must be more than 0 seconds");
	output->windowed = true;
}

static void read_size_option(struct output *output)
{
	bool valid = parse_size(output->size, &output->width, &output->height);
	int width = output->width, height = output->height;
	bool takes_cells = output->drawing == DRAWS_EITHER;

	output->cells = valid && takes_cells && width >= 8 && width <= 40 && height >= 1 &&
			height <= 4;
	if (output->cells)
		return;

	if (!valid || MIN(width, height) < SHORTEST_SIDE || MAX(width, height) > LONGEST_SIDE)
		usage_error("--size must be in pixels, such as %s, %d to %d a side; %snot '%s'",
			    "128x64", SHORTEST_SIDE, LONGEST_SIDE,
			    takes_cells ? "or in characters, from 8x1 to 40x4; " : "",
			    output->size);
}

/* Open the window or the framebuffer, or reopen it if the driver has bound the panel anew. */
static bool open_device(struct output *output, GError **error)
{
	enum window_kind kind = output->idle ? WINDOW_IDLE : WINDOW_PLAIN;

	if (output->binding == output->panel->binding)
		return true;

	g_clear_pointer(&output->fb, framebuffer_close);
	close(output->window);
	output->window = -1;
	if (output->windowed)
		output->window = window_open(output->panel, output->dialog ? WINDOW_DIALOG : kind,
					     error);
	else
		output->fb = framebuffer_open(output->panel, error);
	if (output->window < 0 && !output->fb)
		return false;

	output->binding = output->panel->binding;

	return true;
}

/*
 * Get the panel's size in pixels. Without a framebuffer the kernel may list no display mode, so
 * then measure a screenshot.
 */
static bool find_pixels(struct output *output, GError **error)
{
	g_autofree struct bitmap *snapshot = NULL;

	if (panel_pixels(output->panel, &output->width, &output->height))
		return true;

	snapshot = snapshot_take(output->panel, error);
	if (!snapshot)
		return false;

	output->width = snapshot->width;
	output->height = snapshot->height;

	return true;
}

static bool open_panel(struct output *output, GError **error)
{
	struct panel *panel = panel_open(panel_option(), error);

	if (!panel)
		return false;

	output->panel = panel;
	if (output->drawing == DRAWS_NOTHING)
		return true;

	output->cells = output->drawing == DRAWS_TEXT || !panel->graphics;
	if (output->cells && output->drawing == DRAWS_PIXELS)
		return panel_needs_graphics(panel, error);
	if (output->cells ? !panel_grid(panel, &output->width, &output->height, error) :
			    !find_pixels(output, error))
		return false;

	if (output->path || (output->cells && !output->windowed))
		return true;
	if (!open_device(output, error))
		return false;

	return output->windowed || framebuffer_shows(output->fb, panel, error);
}

bool output_open(struct output *output, GError **error)
{
	output->window = -1;
	output_check_options(output, "128x64");
	read_window_options(output);
	if (output->size)
		read_size_option(output);
	else if (!open_panel(output, error))
		return false;

	if (output->path) {
		g_clear_pointer(&output->panel, panel_free);
		output->windowed = false;
	}

	return true;
}

bool output_bitmap(struct output *output, const struct bitmap *bitmap, GError **error)
{
	if (!output->panel)
		return bitmap_save_png(bitmap, output->path, error);
	if (!open_device(output, error))
		return false;
	if (output->windowed)
		return window_draw_bitmap(output->panel, output->window, bitmap, error);

	/*
	 * Warn once if the panel's text hides the picture. Skip that for rows from
	 * output_take_rows(), as drawing those erases the text.
	 */
	if (!output->checked_for_text && !output->composer)
		warn_if_text_hides(output->panel, bitmap);
	output->checked_for_text = true;

	return framebuffer_draw(output->fb, bitmap, error);
}

bool output_cells(struct output *output, char * const *lines, unsigned int moving, GError **error)
{
	if (!output->panel) {
		g_autofree char *joined = g_strjoinv("\n", (char **)lines);
		g_autofree char *text = g_strconcat(joined, "\n", NULL);

		return write_output(output->path, text, strlen(text), error);
	}

	if (output->windowed)
		return open_device(output, error) &&
		       window_draw_cells(output->panel, output->window, lines, moving, error);

	for (int row = 0; lines[row]; row++)
		if (!panel_write_row(output->panel, row, lines[row], error))
			return false;

	return true;
}

static bool draw_now(struct output *output, GError **error)
{
	if (!output->draw(output, error))
		return false;

	if (output->panel && !output->windowed && output->drawing != DRAWS_NOTHING)
		warn_if_window_hides(output->panel, &output->hidden_by);

	return true;
}

static gboolean retry(void *data)
{
	struct output *output = data;

	output->retry_timer = 0;
	output_draw(output, NULL);

	return G_SOURCE_REMOVE;
}

/* Redraw on a uevent: a panel that is bound again is blank, and new input may be hours away. */
static gboolean take_uevent(int watch, GIOCondition condition, void *data)
{
	struct output *output = data;

	(void)condition;
	if (panel_read_uevent(output->panel, watch))
		output_draw(output, NULL);

	return G_SOURCE_CONTINUE;
}

static void start(struct output *output)
{
	int watch = panel_open_uevents();

	if (watch >= 0)
		g_unix_fd_add(watch, G_IO_IN, take_uevent, output);
	output->started_ms = loop_now_ms();
}

bool output_draw(struct output *output, GError **error)
{
	struct panel *panel = output->panel;
	g_autoptr(GError) problem = NULL;
	bool first = !output->started_ms, drawn;

	if (!panel || output->dialog || !(output->lasting || output->windowed))
		return draw_now(output, error);

	if (first)
		start(output);

	if (panel_is_bound(panel) || panel_find_again(panel))
		drawn = draw_now(output, &problem);
	else
		drawn = fail(&problem, "%s is gone", panel->name);

	if (!drawn && first && panel_is_bound(panel)) {
		g_propagate_error(error, g_steal_pointer(&problem));
		return false;
	}

	if (drawn && output->failing)
		warnx("%s works again", panel->name);
	else if (!drawn && !output->failing)
		warnx("%s; waiting for the panel", problem->message);
	output->failing = !drawn;
	if (!drawn && !output->retry_timer)
		output->retry_timer = g_timeout_add(RETRY_MS, retry, output);

	return true;
}

struct following {
	struct output *output;
	const struct converter *converter;
	bool (*take)(struct output *output, GString *text, bool last);
	bool complained;
};

static bool take_and_draw(GString *text, bool last, void *data, GError **error)
{
	struct following *following = data;
	const GError *complaint = following->converter->complaint;

	if (complaint && !following->complained)
		warnx("%s. Such bytes show as a mark.", complaint->message);
	following->complained = complaint;

	return !following->take(following->output, text, last) ||
	       output_draw(following->output, error);
}

bool output_follow(struct output *output, struct text_input *input,
		   bool (*take)(struct output *output, GString *text, bool last), GError **error)
{
	struct following following = { output, &input->converter, take, false };

	if (!text_input_follow(input, take_and_draw, &following, error))
		return false;
	if (!output->failing)
		return true;

	/* The last draw failed, so find the panel again and retry. A second failure is an error. */
	panel_find_again(output->panel);

	return output->draw(output, error);
}

bool output_finish(struct output *output, GError **error)
{
	gint64 end_ms = output->started_ms + output->for_ms;

	if (output->panel && !panel_sync(output->panel, error))
		return false;
	if (!output->for_ms)
		return true;

	return loop_wait(NO_FD, (int)MAX(end_ms - loop_now_ms(), 0), error);
}
