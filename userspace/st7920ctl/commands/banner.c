// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl banner */

#include <err.h>
#include <string.h>

#include "commands/cli/keeper.h"
#include "commands/cli/options.h"
#include "commands/cli/target.h"
#include "commands/commands.h"
#include "picture/banner.h"
#include "util/text_input.h"

struct run {
	struct canvas *canvas;
	struct banner *banner;
	struct bitmap *bitmap;
	bool any, refused;
};

/* Of lines that come together, takes the last that can be drawn. An empty one clears the display. */
static bool take_lines(void *data, GString *text, bool last)
{
	g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);
	struct run *run = data;

	for (char *line; (line = take_line(text, last)); run->any = true)
		g_ptr_array_add(lines, line);

	for (guint i = lines->len; i--; run->refused = true) {
		g_autofree char *composed = compose(lines->pdata[i]), *tidy = banner_tidy(composed);
		g_autoptr(GError) refusal = NULL;

		if (banner_draw(run->banner, tidy, run->bitmap, bitmap_box(run->bitmap), &refusal))
			return true;

		warnx("%s", refusal->message);
	}

	return false;
}

static bool draw(void *data, GError **error)
{
	struct run *run = data;

	warn_if_hidden(run->canvas, run->bitmap);

	return canvas_draw_bitmap(run->canvas, run->bitmap, error);
}

static bool show_once(struct run *run, struct text_input *input, GError **error)
{
	g_autofree char *text = text_input_read(input, error);
	g_autofree char *tidy = text ? banner_tidy(text) : NULL;

	run->any = tidy && *tidy;
	if (!run->any)
		return tidy;

	return banner_draw(run->banner, tidy, run->bitmap, bitmap_box(run->bitmap), error) &&
	       draw(run, error);
}

bool command_banner(int argc, char **argv, GError **error)
{
	g_autofree char *font = NULL, *align = NULL;
	struct text_input input = { 0 };
	g_autoptr(Canvas) canvas = NULL;
	struct target target = { 0 };
	struct run run = { 0 };
	struct keeper keeper = { .draw = draw, .data = &run };
	const GOptionEntry options[] = {
		FILE_OPTION(input),
		{ "font", 0, 0, G_OPTION_ARG_FILENAME, &font,
		  "A font or its file, and perhaps its size in pixels, such as 'Serif Bold 20'",
		  "DESCRIPTION" },
		{ "align", 'a', 0, G_OPTION_ARG_STRING, &align,
		  "Where the lines go; centre by default", "left|centre|right" },
		{ "follow", 'F', 0, G_OPTION_ARG_NONE, &input.following,
		  "Show each new line of a pipe in place of the last", NULL },
		ENCODING_OPTION(&input.encoding),
		SIZE_OPTION(target),
		OUTPUT_OPTION(target),
		G_OPTION_ENTRY_NULL
	};
	enum alignment alignment;

	parse_options(&argc, &argv, options);
	alignment = parse_alignment(align ?: "centre");
	if (!text_input_start(&input, argv + 1, error))
		return false;

	canvas = target_open(&target, error);
	run.canvas = canvas;
	run.banner = canvas ? banner_new(font, alignment, error) : NULL;
	if (!run.banner)
		return false;

	run.bitmap = bitmap_new(canvas->width, canvas->height, BLACK);
	keeper.panel = canvas->panel;

	/* Each state of a progress meter is a line of its own. */
	input.converter.live = false;
	if (!(input.following ? keeper_follow(&keeper, &input, take_lines, error) :
				show_once(&run, &input, error)))
		return false;
	if (!run.any)
		return fail(error, "there is no text to show: %s is empty; %s", input.converter.name,
			    "to clear the display, run 'st7920ctl clear'");

	return canvas_finish(canvas, error) && !run.refused;
}
