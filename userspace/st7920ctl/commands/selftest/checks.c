// SPDX-License-Identifier: GPL-2.0-only
/* The questions of selftest: each shows a pattern, and asks what is seen. */

#include <stdio.h>
#include <string.h>

#include "commands/cli/ask.h"
#include "commands/selftest/checks.h"
#include "commands/selftest/cpu_load.h"
#include "commands/selftest/report.h"

int failed_checks;

static bool confirm(const struct test_panel *tested, const char *topic, const char *question)
{
	bool yes;

	wait_for_panel(tested);
	yes = ask_yes(question);
	record(topic, "%s", yes ? "yes" : "NO");
	failed_checks += !yes;
	putchar('\n');

	return yes;
}

/* Find a stuck data line from the text that the user sees: it changes one bit of every letter. */
static void name_the_line(const struct test_panel *tested)
{
	g_autofree char *typed = ask_text("Type the top row as you see it, if you can:");
	g_autofree char *row = first_row(tested);
	unsigned int lost = 0, gained = 0;

	for (size_t i = 0; strlen(typed) == strlen(row) && row[i]; i++) {
		lost |= row[i] & ~typed[i] & 0xff;
		gained |= ~row[i] & typed[i] & 0xff;
	}

	if (!lost != !gained && __builtin_popcount(lost | gained) == 1 &&
	    !strcmp(tested->bus, "8-bit"))
		record("fault", "DB%d is stuck %s", g_bit_nth_lsf(lost | gained, -1),
		       lost ? "low" : "high, or not connected");
	else
		record("fault",
		       "wrong even when sent slowly: check the data lines, RS, E, PSB and contrast");
}

bool test_wiring(const struct test_panel *tested)
{
	puts("First comes some text, sent very slowly. Turn the contrast until you can read it.");
	show_alphabet(tested, 0, true);
	recover(tested);
	if (confirm(tested, "text", "Does the panel look like this?"))
		return true;

	name_the_line(tested);

	return false;
}

static const char *test_character_lcd_rom(const struct test_panel *tested)
{
	static const char * const looks[] = {
		"ｱｲｳα", "±²³à", "ЯбвД", "None of these", NULL
	};
	static const char * const roms[] = { "a00", "a02", "cyrillic", "ascii" };

	show_rows(tested, "\ue1b1\ue1b2\ue1b3\ue1e0", NULL);
	wait_for_panel(tested);

	return roms[ask_choice("Which four characters does the panel show?", looks)];
}

/*
 * Tell GB2312 from Big5. The driver sends codes for the ROM @told, which the other ROM shows as
 * different characters.
 */
static const char *test_chinese_rom(const struct test_panel *tested, const char *told)
{
	bool big5 = !strcmp(told, "big5");
	const char * const looks[] = { "中文", big5 ? "いゅ" : "笢恅", "Neither", NULL };
	const char * const roms[] = { told, big5 ? "gb2312" : "big5", "none" };

	show_rows(tested, "\ue103 \ue10d \ue118 \ue11a", "♥ ♪ ↑ →");
	confirm(tested, "symbols", "Does the panel look like this?");
	if (!strcmp(told, "none"))
		return told;

	show_rows(tested, "中文", NULL);
	wait_for_panel(tested);

	return roms[ask_choice("Which two characters does the panel show?", looks)];
}

const char *test_rom(const struct test_panel *tested, const char *told)
{
	const char *rom;

	if (tested->rotation == 180) {
		record("rom", "not tested, as all text is drawn at rotate=180");
		return told;
	}

	rom = tested->graphics ? test_chinese_rom(tested, told) : test_character_lcd_rom(tested);
	record("rom", "%s", rom);
	putchar('\n');

	return rom;
}

void test_shift(const struct test_panel *tested)
{
	bool block = tested->graphics && !tested->rotation;

	if (tested->rotation == 180)
		return;

	puts("The text is being shifted to the left, and then sent again.");
	if (block)
		show_block(tested);
	show_rows(tested, "  shift", block ? "shift\n█" : "shift");
	test_panel_set(tested, "hardware_shift", tested->graphics ? "1" : "2");
	wait_for_panel(tested);
	test_panel_set(tested, "refresh", "1");
	confirm(tested, "shift", "Does the panel look like this?");
	test_panel_set(tested, "hardware_shift", "0");
}

void test_cursor(const struct test_panel *tested)
{
	puts("Watch the underline at the top left while the digits count.");
	if (tested->graphics)
		test_panel_set(tested, "mode", "text");
	test_panel_set(tested, "cursor_position", "0 0");
	test_panel_set(tested, "cursor", "underline");
	for (int i = 0; i <= 20; i++, pause_ms(100))
		test_panel_set(tested, "text", "    %02d", i);
	confirm(tested, "cursor", "Did the underline stay there, and show nowhere else?");
	test_panel_set(tested, "cursor", "off");
}

void test_stillness(const struct test_panel *tested, struct delays delays)
{
	show_pattern(tested, 0, false);
	recover(tested);
	keep_a_core_busy();
	set_delays(tested, delays);

	puts("Now the same pattern is sent again and again. The display should not change.");
	show_pattern(tested, 0, true);
	test_panel_set(tested, "refresh_interval_ms", "300");
	pause_ms(2000);
	confirm(tested, "still",
		"Does the panel look like this, with no flicker or stray pixels?");
	let_the_core_rest();
}
