// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl backlight: shows or sets the level of the backlight. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands/cli/options.h"
#include "commands/commands.h"
#include "panel/backlight.h"
#include "util/loop.h"
#include "util/match.h"

#define MOST_SECONDS	86400

static int parse_percent(const char *word)
{
	if (!strcmp(word, "on"))
		return 100;
	if (!strcmp(word, "off"))
		return 0;
	if (!matches("^(100|0?[0-9]{1,2}) ?%?$", word))
		usage_error("say on, off or a percentage from 0 to 100, not '%s'", word);

	return (int)strtol(word, NULL, 10);
}

static bool print_level(const struct backlight *backlight, GError **error)
{
	int level = backlight_shown(backlight, error);

	if (level < 0)
		return false;

	if (!level || backlight->most == 1)
		puts(level ? "on" : "off");
	else
		printf("%d%%\n", MAX(1, (100 * level + backlight->most / 2) / backlight->most));

	return true;
}

bool command_backlight(int argc, char **argv, GError **error)
{
	g_autofree char *duration = NULL;
	const GOptionEntry options[] = {
		{ "for", 0, 0, G_OPTION_ARG_STRING, &duration,
		  "Wait that long, and then put it back as it was", "SECONDS" },
		G_OPTION_ENTRY_NULL
	};
	g_autoptr(Panel) panel = NULL;
	struct backlight backlight;
	int percent, seconds;

	parse_options(&argc, &argv, options);
	if (argc > 2 || (argc < 2 && duration))
		usage_error("say on, off or one percentage");
	percent = argc > 1 ? parse_percent(argv[1]) : -1;
	seconds = duration ? parse_number("--for", duration, 1, MOST_SECONDS) : 0;

	panel = panel_open(panel_option(), error);
	if (!panel || !backlight_find(&backlight, panel, error))
		return false;
	if (percent < 0)
		return print_level(&backlight, error);

	loop_catch_signals();

	return seconds ? backlight_hold(&backlight, percent, seconds, error) :
			 backlight_set(&backlight, percent, error);
}
