// SPDX-License-Identifier: GPL-2.0-only
/* The questions of selftest: each shows a pattern, and asks what is seen. */

#include <stdio.h>
#include <string.h>

#include "commands/cli/ask.h"
#include "commands/selftest/checks.h"
#include "commands/selftest/cpu_load.h"
#include "commands/selftest/report.h"

int doubts;

static bool confirm(const struct subject *subject, const char *topic, const char *question)
{
	bool yes;

	let_it_arrive(subject);
	yes = ask_yes(question);
	record(topic, "%s", yes ? "yes" : "NO");
	doubts += !yes;
	putchar('\n');

	return yes;
}

/* A line that is stuck changes the same bit of every letter. */
static void name_the_line(const struct subject *subject)
{
	g_autofree char *typed = ask_text("Type the top row as you see it, if you can:");
	g_autofree char *row = first_row(subject);
	unsigned int lost = 0, gained = 0;

	for (size_t i = 0; strlen(typed) == strlen(row) && row[i]; i++) {
		lost |= row[i] & ~typed[i] & 0xff;
		gained |= ~row[i] & typed[i] & 0xff;
	}

	if (!lost != !gained && __builtin_popcount(lost | gained) == 1 &&
	    !strcmp(subject->bus, "8-bit"))
		record("fault", "DB%d is stuck %s", g_bit_nth_lsf(lost | gained, -1),
		       lost ? "low" : "high, or not connected");
	else
		record("fault",
		       "wrong even when sent slowly: check the data lines, RS, E, PSB and contrast");
}

bool test_wiring(const struct subject *subject)
{
	puts("First comes some text, sent very slowly. Turn the contrast until you can read it.");
	show_alphabet(subject, 0, true);
	recover(subject);
	if (confirm(subject, "text", "Does the panel look like this?"))
		return true;

	name_the_line(subject);

	return false;
}

static const char *test_module_rom(const struct subject *subject)
{
	static const char * const looks[] = {
		"ｱｲｳα", "±²³à", "ЯбвД", "None of these", NULL
	};
	static const char * const roms[] = { "a00", "a02", "cyrillic", "ascii" };

	show_rows(subject, "\ue1b1\ue1b2\ue1b3\ue1e0", NULL);
	let_it_arrive(subject);

	return roms[ask_choice("Which four characters does the panel show?", looks)];
}

/* The driver sends codes of the ROM that it was told of, which the other ROM shows otherwise. */
static const char *test_chinese_rom(const struct subject *subject, const char *told)
{
	bool big5 = !strcmp(told, "big5");
	const char * const looks[] = { "中文", big5 ? "いゅ" : "笢恅", "Neither", NULL };
	const char * const roms[] = { told, big5 ? "gb2312" : "big5", "none" };

	show_rows(subject, "\ue103 \ue10d \ue118 \ue11a", "♥ ♪ ↑ →");
	confirm(subject, "symbols", "Does the panel look like this?");
	if (!strcmp(told, "none"))
		return told;

	show_rows(subject, "中文", NULL);
	let_it_arrive(subject);

	return roms[ask_choice("Which two characters does the panel show?", looks)];
}

const char *test_rom(const struct subject *subject, const char *told)
{
	const char *rom;

	if (subject->rotation == 180) {
		record("rom", "not tested, as all text is drawn at rotate=180");
		return told;
	}

	rom = subject->graphics ? test_chinese_rom(subject, told) : test_module_rom(subject);
	record("rom", "%s", rom);
	putchar('\n');

	return rom;
}

void test_shift(const struct subject *subject)
{
	bool block = subject->graphics && !subject->rotation;

	if (subject->rotation == 180)
		return;

	puts("The text is being shifted to the left, and then sent again.");
	if (block)
		show_block(subject);
	show_rows(subject, "  shift", block ? "shift\n█" : "shift");
	subject_set(subject, "hardware_shift", subject->graphics ? "1" : "2");
	let_it_arrive(subject);
	subject_set(subject, "refresh", "1");
	confirm(subject, "shift", "Does the panel look like this?");
	subject_set(subject, "hardware_shift", "0");
}

void test_cursor(const struct subject *subject)
{
	puts("Watch the underline at the top left while the digits count.");
	if (subject->graphics)
		subject_set(subject, "mode", "text");
	subject_set(subject, "cursor_position", "0 0");
	subject_set(subject, "cursor", "underline");
	for (int i = 0; i <= 20; i++, pause_ms(100))
		subject_set(subject, "text", "    %02d", i);
	confirm(subject, "cursor", "Did the underline stay there, and show nowhere else?");
	subject_set(subject, "cursor", "off");
}

void test_stillness(const struct subject *subject, struct pace pace)
{
	show_pattern(subject, 0, false);
	recover(subject);
	keep_a_core_busy();
	set_pace(subject, pace);

	puts("Now the same pattern is sent again and again. The display should not change.");
	show_pattern(subject, 0, true);
	subject_set(subject, "refresh_interval_ms", "300");
	pause_ms(2000);
	confirm(subject, "still",
		"Does the panel look like this, with no flicker or stray pixels?");
	let_the_core_rest();
}
