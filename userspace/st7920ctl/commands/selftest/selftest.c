// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl selftest */

#include <stdio.h>
#include <string.h>

#include "commands/cli/hidden_warning.h"
#include "commands/cli/options.h"
#include "commands/commands.h"
#include "commands/selftest/advice.h"
#include "commands/selftest/checks.h"
#include "commands/selftest/delays.h"
#include "commands/selftest/report.h"
#include "panel/panel.h"
#include "util/loop.h"

bool command_selftest(int argc, char **argv, GError **error)
{
	struct pace usual = { 60, 60 }, pace;
	g_autofree char *told = NULL;
	const char *rom, *usual_rom;
	struct subject subject;

	parse_options(&argc, &argv, NULL);
	loop_catch_signals();
	if (!subject_take(&subject, error))
		return false;

	/* The driver's own defaults. */
	if (subject.graphics)
		usual = (struct pace){ strcmp(subject.bus, "serial") ? 32 : 20, 72 };
	usual_rom = subject.graphics ? "gb2312" : "a00";

	told = panel_read(subject.panel, "device/of_node/sitronix,charset");
	pace.data = panel_number(subject.panel, "data_delay_us", NULL);
	pace.command = panel_number(subject.panel, "command_delay_us", NULL);
	start_report(&subject, pace, told ?: usual_rom);

	puts("This shows a few patterns, and asks what you see. Ctrl-C stops it at any time.\n"
	     "No other program may use the panel. If it shows a console or the status, run\n"
	     "'sudo st7920ctl console off' or 'sudo systemctl stop st7920-status' first.\n");
	warn_of_any_window(subject.panel);
	if (test_wiring(&subject)) {
		rom = test_rom(&subject, told ?: usual_rom);
		test_shift(&subject);
		test_cursor(&subject);

		/* Late, as a pace that is too fast can do what only a reset undoes. */
		pace = find_pace(&subject, usual);
		test_stillness(&subject, pace);
		advise(&subject, pace, usual, rom, usual_rom);
	} else {
		advise_on_wires(&subject);
	}

	print_report();

	return !doubts;
}
