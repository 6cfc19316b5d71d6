// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl: the table of commands. */

#include <locale.h>

#include "commands/cli/options.h"
#include "commands/commands.h"

static const struct command commands[] = {
	{ "setup", "", "Choose a panel, see its wiring, and write config.txt", command_setup },
	{ "selftest", "", "Show test patterns, and find the right settings", command_selftest },
	{ "status", "", "Show host name, IP address, temperature and load", command_status },
	{ "list", "", "List each panel's bus, size and device files", command_list },
	{ "text", "[WORD...]", "Show words, a file or standard input", command_text },
	{ "banner", "[WORD...]", "Show text as large as fits, in any font", command_banner },
	{ "show", "FILE", "Show a picture or an animation", command_show },
	{ "screen", "[ROW...]", "Show a screen of titles, text, bars and graphs", command_screen },
	{ "menu", "[ITEM...]", "Let the user choose an item, and print it", command_menu },
	{ "adjust", "VALUE", "Let the user turn a number, and print it", command_adjust },
	{ "prompt", "[TEXT]", "Let the user write a line, and print it", command_prompt },
	{ "keys", "", "Print each turn and push of the knob", command_keys },
	{ "screenshot", "[FILE.png]", "Save what the panel shows, or draw it in the terminal",
	  command_screenshot },
	{ "clear", "", "Clear text and graphics", command_clear },
	{ "backlight", "[on|off|PERCENT]", "Set the backlight, or print it", command_backlight },
	{ "glyph", "NUMBER [FILE]", "Make a custom character from a picture or ASCII art",
	  command_glyph },
	{ "console", "on|off", "Put a console on the panel, or take it off", command_console },
	{ "lend", "COMMAND [ARGUMENT...]", "Let a program drive the panel itself, while it runs",
	  command_lend },
	{ "doctor", "", "Find out why the panel stays blank", command_doctor },
	{ "wiretest", "", "Test the wiring, without the kernel module", command_wiretest },
};

int main(int argc, char **argv)
{
	setlocale(LC_CTYPE, "");
	g_set_prgname("st7920ctl");

	return run_command(commands, G_N_ELEMENTS(commands), argc, argv);
}
