// SPDX-License-Identifier: GPL-2.0-only
/* From --panel, --size and --output to a canvas. */

#include <err.h>

#include "commands/cli/options.h"
#include "commands/cli/target.h"
#include "util/file.h"
#include "util/match.h"

#define SHORTEST_SIDE	8
#define LONGEST_SIDE	1024

static struct canvas *open_sized(const struct target *target)
{
	int width, height;
	bool valid = parse_size(target->size, &width, &height);

	if (valid && target->takes_cells && width >= 8 && width <= 40 && height >= 1 && height <= 4)
		return canvas_for_file(target->output, true, width, height);
	if (!valid || MIN(width, height) < SHORTEST_SIDE || MAX(width, height) > LONGEST_SIDE)
		usage_error("--size must be in pixels, such as %s, %d to %d a side; %snot '%s'",
			    "128x64", SHORTEST_SIDE, LONGEST_SIDE,
			    target->takes_cells ? "or in characters, from 8x1 to 40x4; " : "",
			    target->size);

	return canvas_for_file(target->output, false, width, height);
}

void target_check(const struct target *target, const char *example)
{
	g_auto(GStrv) panels = find_paths(CLASS_PATH, "lcd*");

	if (target->size && !target->output)
		usage_error("--size goes with --output; a panel has a size of its own");
	if (target->output && !target->size && !*panels)
		usage_error("there is no panel to take the size from; add --size, such as %s",
			    example);
}

struct canvas *target_open(const struct target *target, GError **error)
{
	g_autoptr(Canvas) canvas = NULL;
	struct panel *panel;

	target_check(target, "128x64");
	if (target->size)
		return open_sized(target);

	panel = panel_open(panel_option(), error);
	canvas = panel ? canvas_for_panel(panel, target->takes_cells && !panel->graphics, error) :
			 NULL;
	if (!canvas)
		return NULL;
	if (target->output)
		return canvas_for_file(target->output, canvas->cells, canvas->width,
				       canvas->height);

	canvas->holds = target->holds;
	if (canvas->fb && !canvas->holds && !framebuffer_shows(canvas->fb, panel, error))
		return NULL;

	return g_steal_pointer(&canvas);
}

/* Only for a person: a script may well mean to keep a row of text over its pictures. */
void warn_if_hidden(const struct canvas *canvas, const struct bitmap *bitmap)
{
	static bool looked;

	if (!looked && isatty(STDERR_FILENO) && canvas_hides(canvas, bitmap))
		warnx("the panel's text hides what is behind it; run 'st7920ctl clear' first");
	looked = true;
}
