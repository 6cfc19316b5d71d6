// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl show: shows a picture or an animation. */

#include <err.h>
#include <string.h>

#include "commands/cli/options.h"
#include "commands/cli/output.h"
#include "commands/commands.h"
#include "picture/animation.h"
#include "util/file.h"
#include "util/loop.h"

static bool draw(struct output *output, GError **error)
{
	const struct animation *animation = output->data;

	return output_bitmap(output, animation->frame, error);
}

/* Play @animation as many times as its file says. Stop after @limit_ms, unless that is negative. */
static bool play(struct output *output, struct animation *animation, gint64 limit_ms,
		 GError **error)
{
	gint64 start_ms = loop_now_ms();

	while (output_draw(output, error)) {
		int delay_ms = animation_delay_ms(animation);
		gint64 next_ms = animation->time_ms + delay_ms;

		if (delay_ms < 0 || (limit_ms >= 0 && next_ms >= limit_ms))
			return true;
		if (!loop_wait(NO_FD, (int)MAX(0, start_ms + next_ms - loop_now_ms()), error))
			break;

		animation_advance(animation);
	}

	return false;
}

bool command_show(int argc, char **argv, GError **error)
{
	struct renderer renderer = { .background = -1 };
	g_autoptr(Animation) animation = NULL;
	struct output output = { .drawing = DRAWS_PIXELS, .draw = draw };
	g_autofree char *threshold = NULL, *background = NULL, *seconds = NULL;
	const GOptionEntry options[] = {
		{ "threshold", 't', 0, G_OPTION_ARG_STRING, &threshold,
		  "Do not dither; turn on the pixels of brightness N (1-255) or more", "N" },
		{ "background", 'b', 0, G_OPTION_ARG_STRING, &background,
		  "The colour behind and around the picture", "black|white" },
		{ "seconds", 's', 0, G_OPTION_ARG_STRING, &seconds,
		  "Stop an animation after N seconds", "N" },
		FOR_OPTION(output),
		SIZE_OPTION(output),
		OUTPUT_OPTION(output),
		G_OPTION_ENTRY_NULL
	};
	gint64 limit_ms;

	parse_options(&argc, &argv, options);
	if (argc != 2)
		usage_error("name one picture, or - for standard input");
	if (threshold)
		renderer.threshold = parse_number("--threshold", threshold, 1, 255);
	if (background && strcmp(background, "black") && strcmp(background, "white"))
		usage_error("--background must be black or white, not '%s'", background);
	if (background)
		renderer.background = strcmp(background, "black") ? WHITE : BLACK;
	limit_ms = seconds ? 1000LL * parse_number("--seconds", seconds, 0, G_MAXINT) : -1;

	if (!output_open(&output, error))
		return false;

	renderer.width = output.width;
	renderer.height = output.height;
	animation = animation_open(argv[1], renderer, error);
	if (!animation)
		return false;
	if (animation->renderer.warning)
		warnx("warning: %s %s", input_name(argv[1]), animation->renderer.warning);

	/* Play only the first frame if the output is a PNG file. */
	if (output.path)
		limit_ms = 0;
	else if (output.for_ms && (limit_ms < 0 || limit_ms > output.for_ms))
		limit_ms = output.for_ms;

	output.data = animation;

	return play(&output, animation, limit_ms, error) && output_finish(&output, error);
}
