// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl text */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "commands/cli/options.h"
#include "commands/commands.h"
#include "panel/follow.h"
#include "panel/panel.h"
#include "panel/wrap.h"

static void show_text(const char *panel, int row, char *text)
{
	size_t len = strlen(text);

	while (len && strchr("\r\n", text[len - 1]))
		text[--len] = '\0';

	if (row < 0)
		panel_write(panel, "text", text);
	else if (strchr(text, '\n'))
		errx(EXIT_FAILURE, "--line takes one line of text; leave it out to show several");
	else
		panel_write_row(panel, row, text);
}

int command_text(int argc, char **argv)
{
	g_autofree char *line = NULL;
	struct text_input input = { 0 };
	gboolean wrap = FALSE;
	const GOptionEntry options[] = {
		FILE_OPTION(input),
		{ "line", 'l', 0, G_OPTION_ARG_STRING, &line,
		  "Change only row N; the top row is 0", "N" },
		{ "wrap", 'w', 0, G_OPTION_ARG_NONE, &wrap, "Break lines between words", NULL },
		{ "follow", 'F', 0, G_OPTION_ARG_NONE, &input.following,
		  "Keep showing the last lines of a pipe", NULL },
		ENCODING_OPTION(&input.encoding),
		G_OPTION_ENTRY_NULL
	};
	const char *panel;
	int row = -1;

	parse_options(&argc, &argv, options);
	text_input_start(&input, argv + 1);
	if (wrap && line)
		usage_error("--wrap needs all the rows, so it cannot go with --line");

	panel = panel_choose();
	if (line)
		row = parse_number("--line", line, 0, panel_number(panel, "rows") - 1);

	if (input.following) {
		follow(panel, row, wrap, &input);
	} else {
		g_autofree char *text = text_input_read(&input);
		g_autofree char *wrapped = wrap ? wrap_text(panel, text) : NULL;

		show_text(panel, row, wrapped ?: text);
	}
	panel_sync(panel);

	return EXIT_SUCCESS;
}
