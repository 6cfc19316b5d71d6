// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl backlight */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands/cli/ask.h"
#include "commands/cli/options.h"
#include "commands/commands.h"
#include "panel/backlight.h"
#include "panel/panel.h"
#include "util/match.h"

#define MOST_SECONDS	86400

/* For a kernel module that has no "sync". */
#define WAKING_MS	300

static struct backlight backlight;

/* What --for has to undo. */
static struct {
	int before, after;
	bool woken;
} change;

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

static void print_level(void)
{
	int level = backlight_powered(&backlight) ? backlight_level(&backlight) : 0;

	if (!level || backlight.most == 1)
		puts(level ? "on" : "off");
	else
		printf("%d%%\n", MAX(1, (100 * level + backlight.most / 2) / backlight.most));
}

/* The driver keeps the backlight of a panel with nothing to show off, whatever bl_power says. */
static void wake(const char *panel)
{
	if (!panel_has_text(panel)) {
		panel_erase_text(panel);
		pause_ms(panel_sync(panel) ? 0 : WAKING_MS);
	}

	if (!backlight_powered(&backlight))
		errx(EXIT_FAILURE,
		     "the backlight was turned off through /dev/%s or %s/bl_power; turn it on there",
		     basename(panel), backlight.folder);
}

/* What has been set meanwhile stays, or two runs that overlap would leave the light on. */
static void put_back(void)
{
	if (access(backlight.folder, F_OK) || backlight_level(&backlight) != change.after)
		return;

	if (change.woken && !panel_has_text(panel_choose())) {
		panel_write(panel_choose(), "text", "");
		panel_sync(panel_choose());
	}
	backlight_set(&backlight, change.before);
}

int command_backlight(int argc, char **argv)
{
	g_autofree char *duration = NULL;
	const GOptionEntry options[] = {
		{ "for", 0, 0, G_OPTION_ARG_STRING, &duration,
		  "Wait that long, and then put it back as it was", "SECONDS" },
		G_OPTION_ENTRY_NULL
	};
	int percent, seconds;

	parse_options(&argc, &argv, options);
	if (argc > 2 || (argc < 2 && duration))
		usage_error("say on, off or one percentage");
	percent = argc > 1 ? parse_percent(argv[1]) : -1;
	seconds = duration ? parse_number("--for", duration, 1, MOST_SECONDS) : 0;

	backlight_find(&backlight, panel_choose());
	if (percent < 0) {
		print_level();
		return EXIT_SUCCESS;
	}

	/* The driver may be about to power it up or down, for text that was just written. */
	exit_on_signals();
	panel_sync(panel_choose());
	change.before = backlight_level(&backlight);
	change.after = MAX(percent > 0, (percent * backlight.most + 50) / 100);
	change.woken = percent && !backlight_powered(&backlight);

	if (change.woken)
		wake(panel_choose());
	backlight_set(&backlight, change.after);
	if (seconds) {
		atexit(put_back);
		pause_ms(seconds * 1000);
	}

	return EXIT_SUCCESS;
}
