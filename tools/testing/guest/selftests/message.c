// SPDX-License-Identifier: GPL-2.0-only
/* Messages over what others show, and the snapshot of it all. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <unistd.h>

#include "snapshot.h"
#include "test.h"
#include "windows.h"
#include "writers.h"

static void play(unsigned int seed, bool messages, struct glass *glass)
{
	unsigned int other = seed + 1;

	unbind_panel();
	bind_panel();
	set("scroll_step_ms", "0");
	set("message_ms", "0");
	for (int i = 0; i < 16; i++) {
		write_something(&seed);
		if (messages && rand_r(&other) % 3 == 0) {
			set("message", pick_text(&other));
			check_snapshot();
		}
	}
	set("message", "\n");
	look_when_shown(glass);
}

TEST(messages_leave_no_trace_and_the_snapshot_is_true, SHAPES, BOUND)
{
	for (int round = panel_is(MAIN "|i2c-20x4") && !quick_run() ? 12 : 1; round; round--) {
		unsigned int seed = random_below(1000000);
		struct glass without, with;
		bool lit;

		play(seed, false, &without);
		lit = state()->backlight;
		check_snapshot();
		play(seed, true, &with);
		CHECK(same_glass(&without, &with) && state()->backlight == lit, "seed %u", seed);
	}
}

/* Words stay whole. */
static const struct glass *two_rows_in_the_centre(void)
{
	static struct glass glass;

	if (!panel->graphics)
		return glass_of_text("\n The kettle is very\n        hot");

	glass = *glass_of_text("");
	for (int y = 12; y < 52; y++)
		for (int x = 4; x < 124; x++)
			glass.dot[y][x] = MIN(MIN(x - 4, 123 - x), MIN(y - 12, 51 - y)) == 1;

	for (int y = 0; y < 16; y++) {
		for (int x = 0; x < 104; x++)
			glass.dot[16 + y][12 + x] = glass_of_text("The kettle is")->dot[y][x];
		for (int x = 0; x < 64; x++)
			glass.dot[32 + y][32 + x] = glass_of_text("very hot")->dot[y][x];
	}

	return &glass;
}

TEST(a_message_wakes_the_panel_for_its_time, "spi-128x64-power|gpio4-20x4-power", BOUND)
{
	struct glass message = *two_rows_in_the_centre();
	int64_t start = now_ns();

	if (panel->graphics)
		set("mode", "text");
	ASSERT(!strcmp(get("message"), "\n"));
	set("message", "The kettle is very hot");
	set("message_ms", "100");
	expect(&message);
	ASSERT(state()->backlight && !strcmp(get("message"), "The kettle is very hot\n"));
	ASSERT(try_set("message", "caf\xe9 noir") == EILSEQ);

	ASSERT(glass_becomes(glass_of_text(""), 3500 * MS));
	ASSERT(now_ns() - start > 3000 * MS && !strcmp(get("message"), "\n"));
	set("sync", "1");
	ASSERT(!state()->backlight);

	/* The time of the one before does not end this. */
	set("message", "short");
	set("message_ms", "0");
	set("message", "The kettle is very hot");
	sleep_ns(10000 * MS);
	expect(&message);
	suspend_and_resume();
	expect(&message);
	if (panel->graphics)
		set("font", "small");
	expect(&message);
}

TEST(a_message_lights_a_backlight_that_was_turned_off, "spi-128x64-power|i2c-20x4", BOUND)
{
	set("text", "night");
	set("sync", "1");
	run("for b in /sys/class/backlight/*; do echo 0 >$b/brightness; done");
	set("message", "Alarm");
	set("sync", "1");
	ASSERT(state()->backlight);
	set("message", "\n");
	set("sync", "1");
	ASSERT(!state()->backlight);
	run("for b in /sys/class/backlight/*; do cat $b/max_brightness >$b/brightness; done");
}

TEST(a_message_borrows_all_eight_glyphs, "gpio8-20x4", BOUND)
{
	struct glass before, eight = *glass_of_text("\n      ąćęłńśźż");

	for (int i = 0; i < 8; i++)
		define_glyph(i);
	set("text", "\ue000\ue001\ue002\ue003\ue004\ue005\ue006\ue007");
	look_when_shown(&before);
	set("message", "ąćęłńśźż");
	expect(&eight);
	set("message", "\n");
	expect(&before);
}

TEST(the_snapshot_is_private, MAIN, BOUND)
{
	struct stat info;

	ASSERT(!stat(format("%s/snapshot", panel->lcd), &info) && (info.st_mode & 0777) == 0440);
}

static int open_attribute(const char *name, int flags)
{
	int fd = open(format("%s/%s", panel->lcd, name), O_WRONLY | flags);

	ASSERT(fd >= 0);

	return fd;
}

static void message_is(const char *text)
{
	CHECK(!strcmp(get("message"), text), "the message is '%s', not '%s'", get("message"), text);
}

TEST(a_message_has_one_writer_as_text_has, MAIN "|i2c-20x4", BOUND)
{
	int first = open_attribute("message", 0), adder = open_attribute("message", O_APPEND);

	set("message_ms", "0");
	window_print(first, "a\n");
	window_print(first, "21\302");
	message_is("a\n");
	window_print(first, "\260C\n");
	message_is("a\n21°C\n");

	set("message", "FIRE\n");
	window_print(first, "b\n");
	message_is("FIRE\n");

	/* A write that ends in half a character never shows, if another writer comes first. */
	window_print(adder, "at \303");
	run("echo home >>%s/message", panel->lcd);
	message_is("FIRE\nhome\n");
}

TEST(each_message_has_its_own_time, MAIN "|i2c-20x4", BOUND)
{
	static const char * const wrong[] = { "500", "500\n", "soon Tea", " Tea", "1.5 Tea" };
	int writer = open_attribute("message_for", 0);

	window_print(writer, "8000 Tea\n");
	window_print(writer, "is ready\n");
	for (size_t i = 0; i < ARRAY_SIZE(wrong); i++)
		ASSERT(try_set("message_for", wrong[i]) == EINVAL);
	ASSERT(try_set("message_for", "3600001 Tea") == ERANGE);
	ASSERT(try_set("message_for", "-1 Tea") == ERANGE);
	ASSERT(try_set("message_for", "1 caf\xe9 noir") == EILSEQ);

	sleep_ns(7500 * MS);
	message_is("Tea\nis ready\n");
	sleep_ns(1500 * MS);
	message_is("\n");
	ASSERT(!strcmp(get("message_ms"), "3000\n"));

	set("message_for", "0 Stay");
	sleep_ns(10000 * MS);
	message_is("Stay\n");
	set("message_for", format("0 %s", "\n"));
	expect(glass_of_text(""));
}

TEST(a_long_message_shows_a_page_at_a_time, "gpio8-16x2", BOUND)
{
	const char *text = "The washing is done, please hang it up";
	struct glass first = *glass_of_text(" The washing is\n  done, please");
	struct glass second = *glass_of_text("   hang it up");

	set("message", text);
	expect(&first);
	ASSERT(glass_becomes(&second, 1700 * MS));
	ASSERT(glass_becomes(glass_of_text(""), 1700 * MS));

	/* However short its time, each page can be read. */
	set("message_for", format("10 %s", text));
	sleep_ns(1400 * MS);
	ASSERT(glass_becomes(&first, 0) && glass_becomes(&second, 300 * MS));

	set("message_for", format("0 %s", text));
	for (int round = 0; round < 2; round++)
		ASSERT(glass_becomes(&first, 3500 * MS) && glass_becomes(&second, 3500 * MS));

	set("message_for", "0 Donaudampfschifffahrtsgesellschaft ahoi");
	expect(glass_of_text("Donaudampfschiff\nfahrtsgesellscha"));
	expect(glass_of_text("    ft ahoi"));
}

TEST(a_message_breaks_as_the_tool_does, "gpio8-16x2", BOUND)
{
	set("message_for", "0 It is Schleswig-Holstein");
	expect(glass_of_text("It is Schleswig-\n    Holstein"));
	set("message_for", "0 It is now at 21\u00a0°C");
	expect(glass_of_text("  It is now at\n     21 °C"));
}

TEST(an_emoji_that_no_font_has_costs_a_message_nothing, MAIN, BOUND)
{
	const char *text =
		"The washing machine in the cellar has finished, so please hang it all up";
	struct glass plain, marked;
	int differing = 0;

	set("message_for", format("0 %s ?", text));
	look_when_shown(&plain);
	set("message_for", format("0 %s 🧺", text));
	look_when_shown(&marked);

	/* The mark is a question mark in inverse. */
	for (int y = 0; y < plain.height; y++)
		for (int x = 0; x < plain.width; x++)
			differing += plain.dot[y][x] != marked.dot[y][x];
	ASSERT(differing == 5 * 8);
	expect(&marked);
}
