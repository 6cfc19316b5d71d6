// SPDX-License-Identifier: GPL-2.0-only
/* The attributes beside the text itself. */

#include <errno.h>
#include <string.h>

#include "test.h"

#define GEOMETRIES	BUSES "|spi-122x32|gpio4-160x32|gpio8-256x32|gpio8-192x64|*-rot180"

TEST(custom_glyphs, EVERY, BOUND)
{
	const char *text = panel->graphics ? "\ue000\ue001\na \ue002\ue003\ufffd" :
			   "\ue000\ue001\ue002\ue003\na \ue004\ue005\ue006\ue007\ufffd";
	int count = panel->graphics ? 4 : 8;

	ASSERT(!exists(format("%s/glyph%d", panel->lcd, count)));
	for (int i = 0; i < count; i++)
		define_glyph(i);
	set("text", panel->graphics ? "\ue000\ue001\na\ue002\ue003\ue004" :
				      "\ue000\ue001\ue002\ue003\na \ue004\ue005\ue006\ue007\ue008");
	expect(glass_of_text(text));

	define_glyph(2);
	expect(glass_of_text(text));
}

static void underline(struct glass *glass, int row, int column)
{
	int width = panel->graphics ? 16 : LCD_CELL_WIDTH;
	int x = column * panel->cell_width / width * width;

	for (int i = 0; i < width && x < glass->width; i++, x++) {
		if (panel->rotation == 180)
			glass->dot[glass->height - 16 * row - 16][glass->width - 1 - x] = 1;
		else
			glass->dot[panel->cell_height * (row + 1) - 1][x] = 1;
	}
}

TEST(the_cursor_stays_where_it_is_put, GEOMETRIES "|" CHARACTER_LCDS, BOUND)
{
	int row = panel->rows - 1;
	struct glass *glass, blinked;

	set("cursor", "underline");
	set("cursor_position", format("%d 11", row));
	set("line0", "over 20°");
	glass = glass_of_text("over 20°");
	underline(glass, row, 11);
	expect(glass);

	set("cursor", "blink");
	glass = glass_of_text("over 20°");
	expect(glass);
	quiet();
	glass_render(&blinked, state(), true);
	if (panel->rotation == 180)
		ASSERT(blinked.dot[8][panel->width - 8 * 11 - 5]);
	else
		ASSERT(blinked.dot[panel->cell_height * row + 4][panel->cell_width * 11 + 4]);

	set("cursor", "off");
	settle();
	glass_render(&blinked, state(), true);
	ASSERT(!memcmp(blinked.dot, glass->dot, sizeof(blinked.dot)));
}

TEST(one_reversed_row_is_one_row, GEOMETRIES, BOUND)
{
	const char *text = panel->rotation ? "plain\nok 1°\ufffd" : "plain\n中 1°\ufffd";
	struct glass glass;

	set("text", text);
	for (int row = 0; row < panel->rows; row++) {
		set("reverse", format("%d", row));
		glass_clear(&glass);
		glass_fill_row(&glass, row, 1);
		glass_write(&glass, 0, text);
		expect(&glass);
	}

	set("reverse", "\n");
	expect(glass_of_text(text));
}

TEST(the_four_modes, GEOMETRIES "|*-rot90", BOUND)
{
	struct glass picture, mixed;
	struct image image;

	image_noise(&image);
	fb_show(&image);
	picture = *glass_of(&image);
	set("line1", "both 1°");

	mixed = picture;
	glass_fill_row(&mixed, 1, 0);
	glass_write(&mixed, 1, "both 1°");
	expect(&mixed);

	set("mode", "xor");
	mixed = picture;
	glass_write(&mixed, 1, "both 1°");
	expect(&mixed);

	set("mode", "text");
	expect(glass_of_text("\nboth 1°"));
	set("mode", "graphics");
	expect(&picture);

	set("mode", "overlay");
	set("line1", "\n");
	expect(&picture);
}

TEST(text_and_graphics_in_turn_blank_neither, BUSES, BOUND)
{
	struct glass before, after;
	struct image image;

	image_clear(&image);
	image_fill(&image, (struct box){ 0, 32, 100, 20 }, WHITE);
	fb_show(&image);
	set("line0", "count 0");
	quiet();

	for (int i = 1; i < 5; i++) {
		look(&before);
		image_flip(&image, (struct box){ 120, 60, 1, 1 });
		after = *glass_of(&image);
		glass_write(&after, 0, format("count %d", i));

		fb_show(&image);
		set("line0", format("count %d", i));
		watch(&before, &after, 10 * MS);
		expect(&after);
	}
}

TEST(a_long_row_runs_as_a_marquee, MAIN "|spi-122x32|*-12[28]x*-rot180|gpio4-16x2", BOUND)
{
	const char *loop = "0123456789abcdefghij   0123456789abcdefghij";
	int64_t start;

	set("scroll_step_ms", "200");
	set("scroll_pause_ms", "0");
	set("line1", "still");
	set("line0", "0123456789abcdefghij");
	start = now_ns();

	for (int step = 1; step <= 24; step++) {
		/* Writing the same again does not start it over. */
		set("line0", "0123456789abcdefghij");
		ASSERT(glass_becomes(glass_of_text(format("%.*s\nstill", panel->columns,
							  loop + step % 23)), 300 * MS));
	}
	start = now_ns() - start;
	CHECK(start > 24 * 200 * MS && start < 24 * 220 * MS, "24 steps took %ld ns", start);

	set("scroll_step_ms", "0");
	expect(glass_of_text(format("%.*s\nstill", panel->columns, loop)));
	quiet();
	sleep_ns(1000 * MS);
	ASSERT(settle() == 0);
}

TEST(a_marquee_keeps_wide_characters_whole, MAIN, BOUND)
{
	set("scroll_pause_ms", "0");
	set("line0", "ab中文字幕一二三四五");
	expect(glass_of_text("ab中文字幕一二三"));
	expect(glass_of_text("b 中文字幕一二三"));
	expect(glass_of_text("中文字幕一二三四"));
}

TEST(hardware_shift_moves_the_text, MAIN "|gpio4-160x32|" CHARACTER_BUSES "|gpio4-16x2", BOUND)
{
	const char *end = panel->graphics ? "15" : "39";

	set("text", panel->rows == 4 ? "abcd°f\nghijkl\nmn" : "abcd°f\nghijkl");
	set("hardware_shift", panel->graphics ? "1" : "2");

	/* Row 2 is the continuation of row 0, on a folded panel and on a character LCD. */
	if (panel->rows == 4)
		expect(glass_of_text(format("cd°f%*s\nijkl\n%*s\n%*s", panel->columns - 4, "mn",
					    panel->columns, "ab", panel->columns, "gh")));
	else
		expect(glass_of_text("cd°f\nijkl"));

	set("text", "ab°\ncd");
	set("hardware_shift", end);
	expect(glass_of_text(panel->graphics ? "  ab°\n  cd" : " ab°\n cd"));
	set("hardware_shift", "0");
	expect(glass_of_text("ab°\ncd"));
}

TEST(hardware_scroll_brings_in_blank_ram, BUSES "|spi-160x32", BOUND)
{
	static const int steps[] = { 5, 32, 60, 0 };
	struct glass scene, before, scrolled;

	show_scene(&scene);
	expect(&scene);

	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		glass_clear(&scrolled);
		for (int y = 0; y < scene.height; y++)
			if ((y % 32 + steps[i]) % 64 < 32)
				memcpy(scrolled.dot[y],
				       scene.dot[y / 32 * 32 + (y % 32 + steps[i]) % 64],
				       scene.width);

		look(&before);
		set("hardware_scroll", format("%d", steps[i]));
		watch(&before, &scrolled, i ? 5 * MS : 60 * MS);
		expect(&scrolled);
	}

	/* CGRAM cannot be addressed while SR is set. */
	set("hardware_scroll", "1");
	show_scene(&scene);
	settle();
	set("hardware_scroll", "0");
	expect(&scene);
}

struct rule {
	const char *attribute;
	const char *first;
	const char *accepted;
	const char *invalid;
	const char *out_of_range;
};

static void expect_rule(const struct rule *rule)
{
	const char *name = rule->attribute;

	CHECK(!strcmp(get(name), format("%s\n", rule->first)), "%s starts as %s", name, get(name));

	for (int newline = 0; newline < 2; newline++) {
		set(name, format("%s\n", rule->first));
		set(name, format("%s%s", rule->accepted, newline ? "\n" : ""));
		CHECK(try_set(name, rule->invalid) == EINVAL, "%s takes %s", name, rule->invalid);
		CHECK(!rule->out_of_range || try_set(name, rule->out_of_range) == ERANGE,
		      "%s takes %s", name, rule->out_of_range);
		CHECK(!strcmp(get(name), format("%s\n", rule->accepted)), "%s is %s", name,
		      get(name));
	}
}

#define ZEROS	"0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000"

TEST(attributes_read_back_and_refuse, MAIN "|gpio4-20x4", BOUND)
{
	static const struct rule both[] = {
		{ "scroll_step_ms", "500", "0", "fast", "-1" },
		{ "scroll_pause_ms", "1500", "0", "long", "3600001" },
		{ "message_ms", "3000", "3600000", "3s", "3600001" },
		{ "refresh_interval_ms", "10000", "3600000", "1s", "99999999999" },
		{ "cursor", "off", "blink", "block", NULL },
		{ "cursor_position", "0 0", "3 15", "1 2 3", "4 0" },
		{ "hardware_shift", "0", "15", "left", "40" },
	}, st7920[] = {
		{ "mode", "overlay", "xor", "both", NULL },
		{ "font", "large", "large", "tiny", NULL },
		{ "reverse", "", "0-1,3", "one", "4" },
		{ "hardware_scroll", "0", "63", "\n", "64" },
		{ "invert", "0", "1", "yes", "2" },
		{ "threshold", "128", "255", "1.5", "0" },
		{ "dither", "0", "1", "on", "2" },
		{ "glyph0", ZEROS " 0000", ZEROS " f00f", ZEROS, ZEROS " 10000" },
	}, delays[2][2] = {
		{ { "data_delay_us", "60", "1000", "x", "0" },
		  { "command_delay_us", "60", "99", "1us", "1001" } },
		{ { "data_delay_us", "20", "1000", "x", "0" },
		  { "command_delay_us", "72", "99", "1us", "1001" } },
	}, st7066 = {
		"glyph7", "00 00 00 00 00 00 00 00", "1f 00 01 02 03 04 05 10", "1 2 3 4 5 6 7 g",
		"1 2 3 4 5 6 7 20",
	};

	for (size_t i = 0; i < ARRAY_SIZE(both); i++)
		expect_rule(&both[i]);

	for (size_t i = 0; i < ARRAY_SIZE(st7920); i++)
		if (panel->graphics)
			expect_rule(&st7920[i]);
		else if (strcmp(st7920[i].attribute, "glyph0"))
			ASSERT(!exists(format("%s/%s", panel->lcd, st7920[i].attribute)));

	if (!panel->graphics) {
		expect_rule(&st7066);
		ASSERT(!*panel->fb && !*panel->card);
	}

	expect_rule(&delays[panel->graphics][0]);
	expect_rule(&delays[panel->graphics][1]);

	ASSERT(try_set("cursor_position", "0 4294967296") == ERANGE);
	ASSERT(try_set("cursor_position", format("0 %d", panel->columns)) == ERANGE);
	ASSERT(try_set("refresh", "0") == EINVAL);
	ASSERT(try_set("columns", "20") == EACCES);
}
