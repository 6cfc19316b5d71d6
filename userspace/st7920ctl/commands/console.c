// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl console: puts the kernel's console on the panel, or takes it off. */

#include <linux/vt.h>
#include <string.h>
#include <unistd.h>

#include "commands/cli/hidden_warning.h"
#include "commands/cli/options.h"
#include "commands/commands.h"
#include "panel/console.h"

bool command_console(int argc, char **argv, GError **error)
{
	g_autofree char *vt = NULL, *font = NULL;
	const GOptionEntry options[] = {
		{ "vt", 0, 0, G_OPTION_ARG_STRING, &vt, "Use ttyN, not the console in front", "N" },
		{ "font", 0, 0, G_OPTION_ARG_FILENAME, &font,
		  "small (5x8, the default), tiny (4x6), or a font file", "FONT" },
		G_OPTION_ENTRY_NULL
	};
	g_autoptr(Panel) panel = NULL;
	int number;

	parse_options(&argc, &argv, options);
	if (argc != 2 || (strcmp(argv[1], "on") && strcmp(argv[1], "off")))
		usage_error("say on or off");
	number = vt ? parse_number("--vt", vt, 1, MAX_NR_CONSOLES) : 0;
	if (geteuid())
		return fail(error, "only root can move a console; use sudo");

	panel = panel_open(panel_option(), error);
	if (!panel)
		return false;
	if (!strcmp(argv[1], "off"))
		return console_off(panel, error);
	if (!console_on(panel, number, font ?: "small", error))
		return false;

	warn_of_any_window(panel);

	return true;
}
