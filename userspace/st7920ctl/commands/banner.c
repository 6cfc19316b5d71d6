// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl banner: shows text as large as fits. */

#include <err.h>
#include <string.h>

#include "commands/cli/options.h"
#include "commands/cli/output.h"
#include "commands/commands.h"
#include "compose/cell_grid.h"
#include "type/banner.h"
#include "util/text_input.h"

struct run {
	struct output output;
	enum alignment alignment;
	struct banner *banner;	/* with @bitmap, for pixels; a character LCD uses @lines */
	struct bitmap *bitmap;
	char **lines;
	bool any, refused;
};

static bool lay_out(struct run *run, const char *text, GError **error)
{
	struct box box = { 0, 0, run->output.width, run->output.height };
	g_autofree struct cell_grid *grid = NULL;

	if (run->banner)
		return banner_draw(run->banner, text, run->bitmap, box, error);

	grid = cell_grid_new(box.width, box.height);
	if (!cell_grid_put_big(grid, box, text, run->alignment))
		return fail(error,
			    "the text is too long for %d columns, where a digit takes four; %s",
			    box.width, "shorten it, or use 'st7920ctl text'");

	g_strfreev(run->lines);
	run->lines = cell_grid_lines(grid);

	return true;
}

/*
 * Of the input lines that arrive together, take the last that can be drawn. An empty line clears
 * the display.
 */
static bool take_lines(struct output *output, GString *text, bool last)
{
	g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);
	struct run *run = output->data;

	for (char *line; (line = take_line(text, last)); run->any = true)
		g_ptr_array_add(lines, line);

	for (guint i = lines->len; i--; run->refused = true) {
		g_autofree char *composed = normalize_nfc(lines->pdata[i]),
				*tidy = banner_tidy(composed);
		g_autoptr(GError) refusal = NULL;

		if (lay_out(run, tidy, &refusal))
			return true;

		warnx("%s", refusal->message);
	}

	return false;
}

static bool draw(struct output *output, GError **error)
{
	struct run *run = output->data;

	if (!run->banner)
		return !run->lines || output_cells(output, run->lines, 0, error);

	return output_bitmap(output, run->bitmap, error);
}

static bool show_once(struct run *run, struct text_input *input, GError **error)
{
	g_autofree char *text = text_input_read(input, error);
	g_autofree char *tidy = text ? banner_tidy(text) : NULL;

	run->any = tidy && *tidy;
	if (!run->any)
		return tidy;

	return lay_out(run, tidy, error) && output_draw(&run->output, error);
}

bool command_banner(int argc, char **argv, GError **error)
{
	g_autofree char *font = NULL, *align = NULL;
	struct text_input input = { 0 };
	struct run run = { .output = { .drawing = DRAWS_EITHER, .draw = draw, .data = &run } };
	struct output *output = &run.output;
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
		FOR_OPTION(run.output),
		SIZE_OPTION(run.output),
		OUTPUT_OPTION(run.output),
		G_OPTION_ENTRY_NULL
	};

	parse_options(&argc, &argv, options);
	run.alignment = parse_alignment(align ?: "centre");
	if (!text_input_start(&input, argv + 1, error))
		return false;

	output->lasting = input.following;
	if (!output_open(output, error))
		return false;
	if (output->cells && font)
		usage_error("--font needs graphics, which a character LCD does not have");

	run.banner = output->cells ? NULL : banner_new(font, run.alignment, error);
	if (!run.banner && !output->cells)
		return false;

	run.bitmap = bitmap_new(output->width, output->height, BLACK);

	/* Treat a carriage return as a line end, so each update of a progress meter is a line. */
	input.converter.live = false;
	if (!(input.following ? output_follow(output, &input, take_lines, error) :
				show_once(&run, &input, error)))
		return false;
	if (!run.any)
		return fail(error, "there is no text to show: %s is empty; %s",
			    input.converter.name, "to clear the display, run 'st7920ctl clear'");

	return output_finish(output, error) && !run.refused;
}
