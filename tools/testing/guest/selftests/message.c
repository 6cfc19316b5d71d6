// SPDX-License-Identifier: GPL-2.0-only
/* Messages over what others show, and the snapshot of it all. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <unistd.h>

#include "test.h"

#define SHAPES	EACH_KIND "|spi-@(122|160|256)x32|spi-128x64-rot*|gpio4-16x1|gpio4-20x1|gpio8-16x2"

static void look_when_shown(struct glass *glass)
{
	set("sync", "1");
	look(glass);
}

static bool same_glass(const struct glass *a, const struct glass *b)
{
	for (int y = 0; y < a->height; y++)
		if (memcmp(a->dot[y], b->dot[y], a->width))
			return false;

	return true;
}

/* Turns the snapshot as the glass is turned, and leaves out the gaps between cells. */
static void read_snapshot(struct glass *glass)
{
	int fd = open(format("%s/snapshot", panel->lcd), O_RDONLY), gap = !panel->graphics;
	int width = panel->width + gap * (panel->columns - 1), pitch;
	int height = panel->height + gap * (panel->rows - 1);
	bool sideways = panel->rotation % 180;
	const char *header = format("P4\n%d %d\n", sideways ? height : width,
				    sideways ? width : height);
	unsigned char file[4096], *dots = file + strlen(header);

	pitch = ((sideways ? height : width) + 7) / 8;
	ASSERT(read(fd, file, sizeof(file)) == dots - file + pitch * (sideways ? width : height));
	ASSERT(!memcmp(file, header, dots - file));
	close(fd);

	glass_clear(glass);
	for (int i = 0; i < panel->width * panel->height; i++) {
		int gx = i % panel->width, gy = i / panel->width;
		int x = gx + gap * (gx / LCD_CELL_WIDTH), y = gy + gap * (gy / LCD_CELL_HEIGHT),
		    swapped;

		x = panel->rotation == 90 || panel->rotation == 180 ? width - 1 - x : x;
		y = panel->rotation >= 180 ? height - 1 - y : y;
		swapped = sideways ? y : x;
		y = sideways ? x : y;
		glass->dot[gy][gx] = dots[y * pitch + swapped / 8] >> (7 - swapped % 8) & 1;
	}
}

static int cell_dots(const struct glass *glass, int cell, const struct glass *less)
{
	int count = 0;

	for (int i = 0; i < LCD_CELL_WIDTH * LCD_CELL_HEIGHT; i++) {
		int x = cell % panel->columns * LCD_CELL_WIDTH + i % LCD_CELL_WIDTH;
		int y = cell / panel->columns * LCD_CELL_HEIGHT + i / LCD_CELL_WIDTH;

		count += glass->dot[y][x] != (less && less->dot[y][x]);
	}

	return count;
}

/* The ST7920's virtual ROM has the driver's fonts. A character LCD's has letters of its own. */
static void check_snapshot(void)
{
	struct glass glass, snapshot, bare;
	struct sim_state without_rom;

	look_when_shown(&glass);
	read_snapshot(&snapshot);
	if (panel->graphics) {
		expect(&snapshot);
		return;
	}

	without_rom = *state();
	for (size_t i = 0; i < sizeof(without_rom.chip.ddram); i++) {
		unsigned char *upper = (void *)without_rom.chip.ddram;
		unsigned char *lower = (void *)without_rom.lower.ddram;

		upper[i] = upper[i] < 8 ? upper[i] : ' ';
		lower[i] = lower[i] < 8 ? lower[i] : ' ';
	}
	glass_render(&bare, &without_rom, false);

	for (int cell = 0; cell < panel->columns * panel->rows; cell++)
		CHECK(cell_dots(&glass, cell, &bare) ? cell_dots(&snapshot, cell, &bare) :
						       !cell_dots(&snapshot, cell, &glass),
		      "cell %d of the snapshot is not as on the glass", cell);
}

static const char *pick_text(unsigned int *seed)
{
	static const char *const texts[] = {
		"Tea",
		"Żółć ▁▃▅▇ ♪",
		"Виктор Цой и Кино",
		"\ue000 \ue001 21°",
		"\n",
		"中文 ab",
		"A row that is far too long for any of these panels to hold",
	};

	return texts[rand_r(seed) % ARRAY_SIZE(texts)];
}

static void write_something(unsigned int *seed)
{
	static const char * const modes[] = { "overlay", "xor", "text", "graphics" };
	int choice = rand_r(seed) % (panel->graphics ? 12 : 7), number = rand_r(seed);
	struct image image;

	if (choice == 0) {
		set("text", format("%s\n%s", pick_text(seed), pick_text(seed)));
	} else if (choice <= 2) {
		set(format("line%d", number % MIN(panel->rows, 2)), pick_text(seed));
	} else if (choice == 3) {
		set(format("glyph%d", number % 2),
		    format("%x 1 2 3 4 5 6 7%s", number % 32,
			   panel->graphics ? " 8 9 0 0 0 0 0 0" : ""));
	} else if (choice == 4) {
		set("hardware_shift", format("%d", number % 3));
	} else if (choice == 5) {
		set("cursor", number % 2 ? "underline" : "off");
	} else if (!panel->graphics) {
		ASSERT(!write_file(panel->stream,
				   number % 2 ? "\033[Lx3y0;codes" : "\033[L-\fdark"));
	} else if (choice <= 7) {
		image_clear(&image);
		image_flip(&image, (struct box){ number % 30, number % 11, 20, 15 });
		fb_show(&image);
	} else if (choice == 8) {
		set("reverse", number % 2 ? "1" : "\n");
	} else if (choice == 9) {
		set("font", number % 2 ? "small" : "large");
	} else if (choice == 10) {
		set("hardware_scroll", format("%d", number % 64));
	} else {
		set("mode", modes[number % 4]);
	}
}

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
