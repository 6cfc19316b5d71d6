// SPDX-License-Identifier: GPL-2.0-only
/* Warns the user when a window or text on the panel hides what a command has drawn. */

#include <err.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "commands/cli/hidden_warning.h"
#include "panel/window.h"

static void warn_of(const struct panel *panel, const struct window_info *window)
{
	warnx("warning: %s (process %d) has a window on %s, which hides this until it ends",
	      window->name, window->pid, panel->name);
}

void warn_if_window_hides(const struct panel *panel, int *named)
{
	struct window_info windows[MOST_WINDOWS];

	if (!window_list(panel, windows) || windows->idle || (named && *named == windows->pid))
		return;

	warn_of(panel, windows);
	if (named)
		*named = windows->pid;
}

void warn_of_any_window(const struct panel *panel)
{
	struct window_info windows[MOST_WINDOWS];

	if (window_list(panel, windows))
		warn_of(panel, windows);
}

static bool text_hides(const struct panel *panel, const struct bitmap *bitmap)
{
	g_autofree char *mode = panel_read(panel, "mode");
	int rows, rotation;

	if (g_strcmp0(mode, "overlay"))
		return false;

	rows = panel_number(panel, "rows", NULL);
	rotation = panel_property(panel, "rotation", 0);
	for (int row = 0; row < rows; row++) {
		g_autofree char *name = g_strdup_printf("%s/line%d", panel->path, row);
		g_autofree char *text = NULL;
		int height = bitmap->height / rows, width = bitmap->width / rows;
		struct box band = { 0, row * height, bitmap->width, height };

		/*
		 * The text does not rotate with the picture, so at 90 or 270 degrees a row covers a
		 * vertical band.
		 */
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

/*
 * Warn of text that hides @bitmap, but only at a terminal: a script may well mean to keep a row of
 * text over its pictures.
 */
void warn_if_text_hides(const struct panel *panel, const struct bitmap *bitmap)
{
	if (isatty(STDERR_FILENO) && text_hides(panel, bitmap))
		warnx("the panel's text hides what is behind it; run 'st7920ctl clear' first");
}

void print_windows(const struct panel *panel, const char *prefix)
{
	struct window_info windows[MOST_WINDOWS];
	int count = window_list(panel, windows);

	for (int i = 0; i < count; i++)
		printf("%s%s has %s window of %s (process %d)%s\n", prefix, panel->name,
		       windows[i].idle ? "an idle" : "a", windows[i].name, windows[i].pid,
		       i || windows[i].idle ? "" : ", which hides all else");
}
