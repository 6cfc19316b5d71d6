// SPDX-License-Identifier: GPL-2.0-only
/* The font files, and the small font. */

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "test.h"

#define SMALL_RIGS	MAIN "|spi-122x32|gpio8-256x32|gpio8-192x64|spi-128x64-rot@(90|180)"

static long font_kib(void)
{
	return vmalloc_kib("st7920_font");
}

TEST(fonts_are_loaded_late_and_once, MAIN "|*-rot180", BOUND)
{
	struct panel *first = panel, other;
	long kib;

	set("text", "Only ASCII {|}~");
	expect(glass_of_text("Only ASCII {|}~"));
	ASSERT(font_kib() == 0);

	set("text", "Żółć Ελλάδα\nПогода 5 €");
	set("font", "small");
	kib = font_kib();
	note("%ld KiB of fonts", kib);
	ASSERT(kib > 100 && kib < 300);

	panel_find(&other, "spi-160x32");
	bind_panel();
	set("text", "Żółć");
	ASSERT(font_kib() == kib);

	panel = first;
	unbind_panel();
	panel = &other;
	set("text", "Погода");
	expect(glass_of_text("Погода"));
	unbind_panel();
	ASSERT(font_kib() == 0);
	panel = first;
}

TEST(missing_fonts_are_logged_once, MAIN "|gpio4-20x4", BOUND)
{
	hide_fonts();
	set("text", "Żołć 21°\n한");
	set("line2", "ę");
	expect(glass_of_text("Zolc 21°\n" MARK "\ne"));
	ASSERT(log_count("no font st7920/") == 1 && log_count("make install") == 1);
	if (!panel->graphics)
		return;

	ASSERT(try_set("font", "small") == ENOENT && !strcmp(get("font"), "large\n"));
	expect(glass_of_text("Zolc 21°\n" MARK "\ne"));
	restore_fonts();
	set("font", "small");
}

TEST(a_font_that_comes_late_is_found, MAIN "|gpio4-20x4", BOUND)
{
	hide_fonts();
	for (int i = 0; i < 30; i++, sleep_ns(100 * MS))
		set("text", "Żółć");
	ASSERT(log_count("no font st7920/") == 1);

	/* It has just looked in vain, so it does not look again at once. */
	sleep_ns(1100 * MS);
	set("text", "Żołć");
	restore_fonts();
	set("text", "Żołć");
	ASSERT(font_kib() == 0);

	sleep_ns(1100 * MS);
	set("text", "Żołć");
	expect(glass_of_text("Żołć"));
}

TEST(a_malformed_font_is_refused, MAIN "|gpio4-20x4", UNBOUND)
{
	static const char * const faults[][2] = {
		{ "head -c 20 $good", "of another size" },
		{ "head -c 999 $good", "cut short" },
		{ "head -c -9 $good", "table is broken" },
		{ "gzip <$good", "not an uncompressed PSF2" },
		{ "cat ${good%/*}/16x16.psf", "of another size" },
		{ "head -c 16 $good; printf '\\377\\377\\377\\177'; tail -c +21 $good", "65536" },
		{ "head -c 12 $good; head -c 4 /dev/zero; tail -c +17 $good", "no Unicode table" },
		{ "head -c -3 $good; printf '\\300\\300\\300\\377'", "table is broken" },
	};
	const char *name = panel->graphics ? "8x16.psf" : "5x8.psf";

	hide_fonts();
	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		run("mkdir -p " FONTS "; good=" FONTS ".hidden/%s; (%s) >" FONTS "/%s", name,
		    faults[i][0], name);
		log_mark();
		bind_panel();
		set("text", "Żołć 21°");
		expect(glass_of_text("Zolc 21°"));
		sleep_ns(1100 * MS);
		set("text", "Żołć 21°");
		CHECK(log_count("cannot use st7920/") == 1 && log_count(faults[i][1]) == 1,
		      "%s gives: %s", faults[i][0], log_text);
		unbind_panel();
	}
}

static struct glass *small_text(const char *text)
{
	static struct glass glass;

	glass_clear(&glass);
	glass_write_small(&glass, 0, text);

	return &glass;
}

static void flip_dots(struct glass *glass, struct box box)
{
	for (int y = box.y; y < box.y + box.height; y++)
		for (int x = box.x; x < box.x + box.width; x++)
			*text_dot(glass, x, y) ^= 1;
}

TEST(the_small_font_fills_the_panel, SMALL_RIGS, BOUND)
{
	int columns = panel->width / 5, rows = panel->height / 8;
	char written[512] = "", shown[512] = "";

	set("text", "large");
	set("font", "small\n");
	expect(glass_of_text(""));
	ASSERT(!strcmp(get("font"), "small\n") && !strcmp(get("text"), "\n"));
	ASSERT(strtol(get("columns"), NULL, 10) == columns &&
	       strtol(get("rows"), NULL, 10) == rows);
	ASSERT(!exists(format("%s/line%d", panel->lcd, rows)));

	for (int i = 0; i < columns * rows; i++) {
		written[i] = (char)('!' + i % 94);
		shown[i + i / columns] = written[i];
		shown[i + i / columns + 1] = '\n';
	}
	set("text", format("%s and what no longer fits", written));
	expect(small_text(shown));
	ASSERT(!strcmp(get("text"), shown));

	/* The same font again is no change. */
	set("font", "small");
	expect(small_text(shown));

	set("text", "Żółć, Việt, Ελλάδα\nПогода 5 € 中");
	set("line3", "▁▂▃▄▅▆▇█");
	expect(small_text("Żółć, Việt, Ελλάδα\nПогода 5 € " MARK
			  "\n\n▁▂▃▄▅▆▇█"));

	set("font", "large");
	ASSERT(!exists(format("%s/line%d", panel->lcd, panel->rows)));
	set("text", "large");
	expect(glass_of_text("large"));
}

TEST(the_small_font_moves_reverses_and_has_a_cursor, SMALL_RIGS, BOUND)
{
	const char *row = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
	int columns = panel->width / 5, last = panel->height / 8 - 1;
	struct glass glass;

	set("font", "small");
	set("scroll_step_ms", "200");
	set("scroll_pause_ms", "0");
	set("line0", row);
	for (int step = 0; step < 4; step++)
		ASSERT(glass_becomes(small_text(format("%.*s", columns, row + step)), 300 * MS));

	set("text", "one\ntwo");
	set("reverse", format("1,%d", last));
	glass = *small_text("one\ntwo");
	flip_dots(&glass, (struct box){ 0, 8, panel->width, 8 });
	flip_dots(&glass, (struct box){ 0, 8 * last, panel->width, 8 });
	expect(&glass);

	set("reverse", "\n");
	set("cursor_position", format("%d %d", last, columns - 1));
	set("cursor", "underline");
	glass = *small_text("one\ntwo");
	flip_dots(&glass, (struct box){ 5 * columns - 5, 8 * last + 7, 5, 1 });
	expect(&glass);

	set("cursor", "blink");
	flip_dots(&glass, (struct box){ 5 * columns - 5, 8 * last, 5, 7 });
	for (int i = 0; i < 2; i++)
		ASSERT(glass_becomes(&glass, 500 * MS) &&
		       glass_becomes(small_text("one\ntwo"), 500 * MS));

	set("font", "large");
	ASSERT(!strcmp(get("cursor_position"), "0 0\n"));
}

TEST(new_rows_have_the_permissions_of_the_old, MAIN, BOUND)
{
	struct stat info;

	run("chgrp 44 %s/font && chmod 664 %s/font", panel->lcd, panel->lcd);
	set("font", "small");
	ASSERT(!stat(format("%s/line7", panel->lcd), &info));
	ASSERT(info.st_gid == 44 && (info.st_mode & 0777) == 0664);
}

TEST(a_glyph_that_fits_shows_in_the_small_font, SMALL_RIGS, BOUND)
{
	struct glass glass;

	set("font", "small");
	set("glyph0", "1f 1f 1f 1f 1f 1f 1f 1f 0 0 0 0 0 0 0 0");
	set("glyph1", "0 0 0 0 0 0 0 0 f800 f800 f800 f800 f800 f800 f800 f800");
	set("glyph2", "fc00 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0");
	set("text", "a\ue000\ue001\ue002b");
	glass = *small_text("a██" MARK "b");
	expect(&glass);
}
