// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl show */

#include <err.h>
#include <string.h>

#include "commands/cli/options.h"
#include "commands/cli/target.h"
#include "commands/commands.h"
#include "picture/reel.h"
#include "util/file.h"
#include "util/loop.h"

/* Plays as often as the file says, by a clock that setting the date cannot upset. */
static bool play(struct canvas *canvas, struct reel *reel, int seconds, GError **error)
{
	gint64 start_ms = g_get_monotonic_time() / 1000;

	while (canvas_draw_bitmap(canvas, reel->frame, error)) {
		int delay_ms = reel_delay_ms(reel);
		gint64 next_ms = reel->time_ms + delay_ms;

		if (delay_ms < 0 || (seconds >= 0 && next_ms >= seconds * 1000LL))
			return true;
		if (!loop_wait(NO_FD,
			       (int)MAX(0, start_ms + next_ms - g_get_monotonic_time() / 1000),
			       error))
			break;

		reel_advance(reel);
	}

	return false;
}

bool command_show(int argc, char **argv, GError **error)
{
	struct renderer renderer = { .background = -1 };
	g_autoptr(Canvas) canvas = NULL;
	g_autoptr(Reel) reel = NULL;
	struct target target = { 0 };
	g_autofree char *threshold = NULL, *background = NULL, *seconds = NULL;
	const GOptionEntry options[] = {
		{ "threshold", 't', 0, G_OPTION_ARG_STRING, &threshold,
		  "Do not dither; turn on the pixels of brightness N (1-255) or more", "N" },
		{ "background", 'b', 0, G_OPTION_ARG_STRING, &background,
		  "The colour behind and around the picture", "black|white" },
		{ "seconds", 's', 0, G_OPTION_ARG_STRING, &seconds,
		  "Stop an animation after N seconds", "N" },
		SIZE_OPTION(target),
		OUTPUT_OPTION(target),
		G_OPTION_ENTRY_NULL
	};
	int limit;

	parse_options(&argc, &argv, options);
	if (argc != 2)
		usage_error("name one picture, or - for standard input");
	if (threshold)
		renderer.threshold = parse_number("--threshold", threshold, 1, 255);
	if (background && strcmp(background, "black") && strcmp(background, "white"))
		usage_error("--background must be black or white, not '%s'", background);
	if (background)
		renderer.background = strcmp(background, "black") ? WHITE : BLACK;
	limit = seconds ? parse_number("--seconds", seconds, 0, G_MAXINT) : -1;

	canvas = target_open(&target, error);
	if (!canvas)
		return false;

	renderer.width = canvas->width;
	renderer.height = canvas->height;
	reel = reel_open(argv[1], renderer, error);
	if (!reel)
		return false;
	if (reel->renderer.warning)
		warnx("warning: %s %s", input_name(argv[1]), reel->renderer.warning);
	warn_if_hidden(canvas, reel->frame);

	/* A PNG holds only the first frame. */
	return play(canvas, reel, target.output ? 0 : limit, error) && canvas_finish(canvas, error);
}
