// SPDX-License-Identifier: GPL-2.0-only
/* What show and banner share: --size, --output, and the way to the panel. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands/cli/options.h"
#include "panel/canvas.h"
#include "util/file.h"

#define SHORTEST_SIDE	8
#define LONGEST_SIDE	1024

static bool is_side(const char *text, int *side)
{
	gint64 number;

	if (!g_ascii_string_to_signed(text, 10, SHORTEST_SIDE, LONGEST_SIDE, &number, NULL))
		return false;
	*side = (int)number;

	return true;
}

static void parse_size(struct canvas *canvas)
{
	g_auto(GStrv) sides = g_regex_split_simple("\\s*[xX×]\\s*", canvas->size, 0, 0);

	if (g_strv_length(sides) != 2 || !is_side(sides[0], &canvas->width) ||
	    !is_side(sides[1], &canvas->height))
		usage_error("--size must be in pixels, such as %s, from %d to %d a side; not '%s'",
			    "128x64", SHORTEST_SIDE, LONGEST_SIDE, canvas->size);
}

void canvas_open(struct canvas *canvas)
{
	g_auto(GStrv) panels = find_paths(CLASS_PATH, "lcd*");

	if (canvas->size && !canvas->output)
		usage_error("--size goes with --output; a panel has a size of its own");
	if (canvas->output && !canvas->size && !*panels)
		usage_error("there is no panel to take the size from; add --size, such as 128x64");

	if (canvas->size) {
		parse_size(canvas);
		return;
	}

	framebuffer_open(&canvas->fb, panel_choose());
	canvas->width = canvas->fb.width;
	canvas->height = canvas->fb.height;

	/* Only for a person: a script may well mean to keep a row of text over its pictures. */
	if (!canvas->output && isatty(STDERR_FILENO) && panel_has_text(panel_choose()))
		warnx("the panel's text hides what is behind it; run 'st7920ctl clear' first");
}

void canvas_draw(const struct canvas *canvas, const struct bitmap *bitmap)
{
	g_autofree guint8 *pixels = NULL;

	if (canvas->output) {
		bitmap_save_png(bitmap, canvas->output);
		return;
	}

	pixels = g_malloc0(canvas->fb.size);
	for (int y = 0; y < bitmap->height; y++)
		for (int x = 0; x < bitmap->width; x++)
			if (*pixel_at(bitmap, x, y))
				framebuffer_light(&canvas->fb, pixels, x, y);

	framebuffer_write(&canvas->fb, pixels);
}

void canvas_finish(const struct canvas *canvas)
{
	if (!canvas->output)
		panel_sync(panel_choose());
}
