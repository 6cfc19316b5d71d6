// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl text: shows text, or follows a stream of it. */

#include <err.h>
#include <string.h>

#include "commands/cli/hidden_warning.h"
#include "commands/cli/options.h"
#include "commands/cli/output.h"
#include "commands/commands.h"
#include "panel/panel.h"
#include "panel/text_follow.h"
#include "panel/wrap.h"
#include "util/text_input.h"

static bool show_text(const struct panel *panel, int row, char *text, GError **error)
{
	size_t len = strlen(text);

	while (len && strchr("\r\n", text[len - 1]))
		text[--len] = '\0';

	if (row < 0)
		return panel_write(panel, "text", text, error);
	if (strchr(text, '\n'))
		return fail(error, "--line takes one line of text; leave it out to show several");

	return panel_write_row(panel, row, text, error);
}

static bool take(struct output *output, GString *text, bool last)
{
	return follower_take(output->data, text, last);
}

static bool draw(struct output *output, GError **error)
{
	static bool overwritten;
	bool said = overwritten, drawn = follower_draw(output->data, &overwritten, error);

	if (overwritten && !said)
		warnx("another program has written to the panel; taking it back");

	return drawn;
}

bool command_text(int argc, char **argv, GError **error)
{
	g_autofree char *line = NULL, *align = NULL, *seconds = NULL;
	struct text_input input = { 0 };
	gboolean wrap = FALSE;
	const GOptionEntry options[] = {
		FILE_OPTION(input),
		{ "line", 'l', 0, G_OPTION_ARG_STRING, &line,
		  "Change only row N; the top row is 0", "N" },
		{ "wrap", 'w', 0, G_OPTION_ARG_NONE, &wrap, "Break lines between words", NULL },
		{ "align", 'a', 0, G_OPTION_ARG_STRING, &align,
		  "Where the lines go; left by default", "left|centre|right" },
		{ "for", 0, 0, G_OPTION_ARG_STRING, &seconds,
		  "Show it over all else for so long; with 0, until the next message", "SECONDS" },
		{ "follow", 'F', 0, G_OPTION_ARG_NONE, &input.following,
		  "Keep showing the last lines of a pipe", NULL },
		ENCODING_OPTION(&input.encoding),
		G_OPTION_ENTRY_NULL
	};
	g_autofree char *text = NULL, *wrapped = NULL, *aligned = NULL;
	struct output output = { .drawing = DRAWS_TEXT, .lasting = true, .draw = draw };
	const struct panel *panel;
	enum alignment alignment;
	int row, ms;

	parse_options(&argc, &argv, options);
	if (!text_input_start(&input, argv + 1, error))
		return false;
	if (wrap && line)
		usage_error("--wrap needs all the rows, so it cannot go with --line");

	alignment = parse_alignment(align ?: (seconds ? "centre" : "left"));
	ms = seconds ? parse_seconds("--for", seconds) : -1;
	if (seconds && (line || input.following || alignment != ALIGN_CENTRE))
		usage_error("--for shows one message in the centre, so it cannot go with %s",
			    "--line, --follow or --align");

	if (!output_open(&output, error))
		return false;

	panel = output.panel;
	row = line ? parse_number("--line", line, 0, output.height - 1) : -1;
	if (input.following) {
		output.data = follower_new(panel, row, wrap, alignment);

		return output_follow(&output, &input, take, error) && panel_sync(panel, error);
	}

	text = text_input_read(&input, error);
	if (!text)
		return false;
	if (seconds)
		return panel_message(panel, g_strchomp(text), ms, error) &&
		       panel_sync(panel, error);

	wrapped = wrap ? wrap_text(panel, text) : NULL;
	aligned = align_text(panel, wrapped ?: text, alignment);
	if (!show_text(panel, row, aligned, error))
		return false;

	warn_if_window_hides(panel, NULL);

	return panel_sync(panel, error);
}
