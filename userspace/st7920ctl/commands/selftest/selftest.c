// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl selftest: shows test patterns, and finds the right settings for a panel. */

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
	struct delays usual = { 60, 60 }, delays;
	g_autofree char *told = NULL;
	const char *rom, *usual_rom;
	struct test_panel tested;

	parse_options(&argc, &argv, NULL);
	loop_catch_signals();
	if (!test_panel_take(&tested, error))
		return false;

	/* These are the driver's default delays and character ROM. */
	if (tested.graphics)
		usual = (struct delays){ strcmp(tested.bus, "serial") ? 32 : 20, 72 };
	usual_rom = tested.graphics ? "gb2312" : "a00";

	told = panel_read(tested.panel, "device/of_node/sitronix,charset");
	delays.data = panel_number(tested.panel, "data_delay_us", NULL);
	delays.command = panel_number(tested.panel, "command_delay_us", NULL);
	start_report(&tested, delays, told ?: usual_rom);

	puts("This shows a few patterns, and asks what you see. Ctrl-C stops it at any time.\n"
	     "No other program may use the panel. If it shows a console or the status, run\n"
	     "'sudo st7920ctl console off' or 'sudo systemctl stop st7920-status' first.\n");
	warn_of_any_window(tested.panel);
	if (test_wiring(&tested)) {
		rom = test_rom(&tested, told ?: usual_rom);
		test_shift(&tested);
		test_cursor(&tested);

		/* Test the delays late: too short ones can upset the panel until it is reset. */
		delays = find_delays(&tested, usual);
		test_stillness(&tested, delays);
		advise(&tested, delays, usual, rom, usual_rom);
	} else {
		advise_on_wires(&tested);
	}

	print_report();

	return !failed_checks;
}
