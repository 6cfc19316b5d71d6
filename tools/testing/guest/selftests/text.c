// SPDX-License-Identifier: GPL-2.0-only
/* What people echo into "text" and "lineN". */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <uchar.h>
#include <unistd.h>

#include "test.h"

struct example {
	const char *written;
	const char *shown;	/* cell by cell; NULL if as written */
};

static void expect_examples(const struct example *example)
{
	for (; example->written; example++) {
		const char *shown = example->shown ?: example->written;
		char again[512];

		set("text", example->written);
		CHECK(glass_becomes(glass_of_text(shown), 1000 * MS), "'%s' does not show as '%s'",
		      example->written, shown);
		expect(glass_of_text(shown));

		snprintf(again, sizeof(again), "%.500s", get("text"));
		set("text", "something else");
		set("text", again);
		expect(glass_of_text(shown));
	}
}

static int open_text(int flags)
{
	return open(format("%s/text", panel->lcd), O_WRONLY | flags);
}

static void put(int fd, const char *text)
{
	ASSERT(write(fd, text, strlen(text)) == (ssize_t)strlen(text));
}

TEST(every_cell_of_every_row, EVERY "|" VARIANTS, BOUND)
{
	char written[256] = "", shown[256] = "";

	ASSERT(strtol(get("columns"), NULL, 10) == panel->columns);
	ASSERT(strtol(get("rows"), NULL, 10) == panel->rows);
	ASSERT(!exists(format("%s/line%d", panel->lcd, panel->rows)));

	for (int row = 0, i = 0; row < panel->rows; row++) {
		for (int column = 0; column < panel->columns; column++, i++) {
			written[i] = (char)('!' + i % 59);
			shown[i + row] = written[i];
		}
		shown[i + row] = '\n';
	}
	set("text", format("%s and what no longer fits", written));
	expect(glass_of_text(shown));
	ASSERT(!strcmp(get("text"), shown));

	set("text", "\n");
	expect(glass_of_text(""));

	for (int row = 0; row < panel->rows; row++)
		set(format("line%d", row), format("%d: 21.5°C µ\n", row));
	ASSERT(!strcmp(get("line1"), "1: 21.5°C µ\n"));
	expect(glass_of_text(panel->rows == 2 ? "0: 21.5°C µ\n1: 21.5°C µ" :
			     "0: 21.5°C µ\n1: 21.5°C µ\n2: 21.5°C µ\n3: 21.5°C µ"));
}

TEST(what_people_write, BUSES, BOUND)
{
	static const struct example examples[] = {
		{ "21.5°C\nGrüße\ncafé ±½ ┌─┐", NULL },
		{ "A中文", "A 中文" },
		{ "中A文°中", "中A 文° 中" },
		{ "→ ♥ ↑↓ ⌂", NULL },
		{ "\ufeffone\r\ntwo\r\n", "one\ntwo" },
		{ "0123456789abcdef\nmore", NULL },
		{ "0123456789abcdef\r\n\r\nmore", "0123456789abcdef\n\nmore" },
		{ "0123456789abcde中", "0123456789abcde\n中" },
		{ "0123456789abc中文", "0123456789abc 中\n文" },
		{ "\033[0;1;32mactive\033[0m (running)", "active (running)" },
		{ "\033[01;34m\033]8;;file:///bin\abin\033]8;;\033\\\033[0m\033[K/", "bin/" },
		{ "\033[38;2;1;2;3mx\033(B\033[m\017y", "xy" },
		{ "a🦄b", "a" MARK "b" },
		{ "a👨\u200d👩\u200d👧b👋🏽c🇩🇪🇫🇷d❤\ufe0f",
		  "a" MARK "b" MARK "c" MARK MARK "d♥" },
		{ "中镕國ⅰ文", "中" MARK MARK MARK " 文" },
		{ "“a” ‘b’ – —\u00a0c", "\"a\" 'b' - - c" },
		{ "e\u0301\u200b\u00adx 5\u03bcA 1\u2126", "éx 5µA 1Ω" },
		{ "a\tb\tc\n中\td", "a   b   c\n中  d" },
		{ "\001\002\013\177a", MARK MARK MARK MARK "a" },
		{ "1\n2\n3\n4\n5\n6\n", "1\n2\n3\n4" },
		{ NULL, NULL },
	};

	hide_fonts();
	expect_examples(examples);
	set("line0", "a🦄");
	ASSERT(!strcmp(get("line0"), "a" MARK "\n"));
}

TEST(what_a_character_lcd_has, CHARACTER_BUSES, BOUND)
{
	static const struct example examples[] = {
		{ "21.5°C Grüße\nä ö ñ 5µA 1Ω\n¥→←÷π∞√█", NULL },
		{ "ｺﾝﾆﾁﾊ", NULL },
		{ "セカイ！\u3000１２Ａ", "ｾｶｲ! 12A" },
		/* The ROM has one ring, for degrees and for the P of "pa". */
		{ "コンニチハ。aガパ", "ｺﾝﾆﾁﾊ｡aｶﾞﾊ°" },
		{ "0123456789012345678ガ", "0123456789012345678\nｶﾞ" },
		{ "0123456789012345678カ\u3099", "0123456789012345678\nｶﾞ" },
		{ "a\\b~中é\001", "a" MARK "b-" MARK "e" MARK },
		{ "\ufeff\033[1m“a”\033[m\r\nb", "\"a\"\nb" },
		{ NULL, NULL },
	};

	hide_fonts();
	expect_examples(examples);
}

TEST(the_other_roms_and_rotations, "spi-128x64-@(big5|nocharset|rot*)", BOUND)
{
	struct example examples[] = {
		{ "A中國国é→", "A 中國" MARK "é→" },
		{ NULL, NULL },
	};

	if (panel_is("*-nocharset|*-rot180"))
		examples[0].shown = "A" MARK MARK MARK "é→";
	else if (panel->rotation)
		examples[0].shown = "A 中" MARK " 国é→";

	hide_fonts();
	expect_examples(examples);
}

/* The ROM comes from iconv, and the driver's idea of it from the kernel's larger code pages. */
TEST(only_what_the_rom_has_is_sent_to_it, MAIN "|*-big5", BOUND)
{
	const uint16_t *rom = panel_is("*-big5") ? rom_get()->big5 : rom_get()->gb2312;
	static bool in_rom[0x10000];
	int count = 0;

	for (int code = 0; code < 0x10000; code++)
		in_rom[rom[code]] = true;

	hide_fonts();
	set("scroll_step_ms", "0");
	for (char32_t first = 0x4e00; first < 0xa000; first += 256) {
		char line[256 * 3 + 1] = "", *back;

		for (char32_t c = first; c < first + 256; c++)
			sprintf(line + 3UL * (c - first), "%c%c%c", 0xe0 | c >> 12,
				0x80 | (c >> 6 & 0x3f), 0x80 | (c & 0x3f));
		set("line0", line);

		back = get("line0");
		for (size_t i = 0; i < 256; i++) {
			bool shown = memcmp(back + 3 * i, MARK, 3);

			CHECK(shown == in_rom[first + i], "U+%04zX", first + i);
			count += shown;
		}
	}
	ASSERT(count > 6700);
}

TEST(a_missing_table_is_logged_once, "*-big5", BOUND)
{
	hide_fonts();
	run("rmmod nls_cp950; cd /lib/modules/*/kernel/fs/nls && mv nls_cp950.ko /tmp");
	set("text", "中°");
	set("line1", "文");
	run("mv /tmp/nls_cp950.ko /lib/modules/*/kernel/fs/nls");

	expect(glass_of_text(MARK "°\n" MARK));
	ASSERT(log_count("no module nls_cp950") == 1);
}

TEST(text_is_shown_as_a_terminal_would, MAIN "|gpio4-20x4", BOUND)
{
	static const struct example examples[] = {
		{ "copying\n 9%\r10%\r100%\r", "copying\n100%" },
		{ "a long line\rshort", "shortg line" },
		{ "a long line\rshort\033[K", "short" },
		{ "one\n\rtwo\r\nthree", "one\ntwo\nthree" },
		{ "wait |\b/\b-\b", "wait -" },
		{ "\b\bab\b\b\bc", "cb" },
		{ "old\nold\nold\nold\nlost\fnew", "new" },
		{ "one\ntwo\033[Hx\033[2;3Hy\033[4;2Hz", "xne\ntwy\n\n z" },
		{ "one\ntwo\nthree\033[2;2H\033[J", "one\nt" },
		{ "one\ntwo\033[2Jx", "\n   x" },
		{ "one\033[?25l\033[3J\033[999;1Hlast", "one\n\n\nlast" },
		{ "e\u0301\bx\u0301", "x" },
		{ NULL, NULL },
	};

	expect_examples(examples);
	set("line0", "10%\r20\b\b3");
	ASSERT(!strcmp(get("line0"), "30%\n"));
}

TEST(a_loop_of_clear_and_date_never_goes_dark, "*-power", BOUND)
{
	int fd = open_text(O_TRUNC);

	for (int i = 0; i < 6; i++) {
		put(fd, "\033[H\033[2J\033[3J");
		expect(glass_of_text(""));
		ASSERT(!i || (state()->backlight && state()->chip.regs.d));
		put(fd, format("Monday\n12:00:0%d\n", i));
		expect(glass_of_text(format("Monday\n12:00:0%d", i)));
	}
}

TEST(text_in_pieces_is_the_same_text, EACH_BUS, BOUND)
{
	const char *text = "\ufeffone °\r\n\033[1mtwo\033[m ü\n";
	int fd;

	for (size_t piece = 1; piece < 12; piece += 2) {
		set("text", "1\n2\n3\n4");
		fd = open_text(O_TRUNC);
		for (size_t at = 0; at < strlen(text); at += piece)
			put(fd, format("%.*s", (int)piece, text + at));
		close(fd);
		expect(glass_of_text("one °\ntwo ü"));
	}

	/* What continues the screen leaves the rows that it does not reach. */
	set("line3", "four");
	put(open_text(O_APPEND), "three\n");
	expect(glass_of_text("one °\ntwo ü\nthree\nfour"));

	/* A writer whose screen has been replaced cannot mix into the new one. */
	fd = open_text(O_TRUNC);
	put(fd, "old\n");
	set("text", "new\n");
	put(fd, "older\n");
	expect(glass_of_text("new"));
}

TEST(an_append_does_not_end_another_writer, MAIN, BOUND)
{
	int fd = open_text(O_TRUNC);

	put(fd, "a\n");
	put(open_text(O_APPEND), "b\n");
	put(fd, "c\n");
	expect(glass_of_text("a\nb\nc"));
}

TEST(an_append_outlasts_half_a_character, MAIN, BOUND)
{
	int fd = open_text(O_APPEND);

	put(fd, "a\n");
	put(open_text(O_APPEND), "\xe9");
	put(fd, "b\n");
	expect(glass_of_text("a\nb"));
}

TEST(bad_text_changes_nothing, MAIN "|gpio4-20x4", BOUND)
{
	static const char * const not_utf8[] = {
		"caf\xe9\n", "Gr\374\337e", "\xff\xfeh", "\xfe\xff", "\x80", "\xc0\xaf",
		"\xe0\x80\xaf", "\xed\xa0\x80", "\xf4\x90\x80\x80", "\xd6\xd0\xce\xc4",
	};
	char line[301] = "";

	set("text", "before\nand this");
	for (size_t i = 0; i < ARRAY_SIZE(not_utf8); i++) {
		ASSERT(try_set("text", not_utf8[i]) == EILSEQ);
		ASSERT(try_set("line0", not_utf8[i]) == EILSEQ);
	}
	ASSERT(write_bytes(format("%s/text", panel->lcd), "h\0i\0", 4) == EILSEQ);
	ASSERT(write_bytes(format("%s/line0", panel->lcd), "\0h\0i", 4) == EILSEQ);
	ASSERT(try_set("line0", "caf\xe9") == EILSEQ);
	ASSERT(try_set("line0", "one\ntwo") == EINVAL);
	ASSERT(try_set("line0", memset(line, 'x', 300)) == E2BIG);
	ASSERT(try_set("line0", line + 300 - 257) == E2BIG);

	/* This could be the start of a character, so it is held back and not refused. */
	set("text", "caf\xe9");

	ASSERT(!strcmp(get("text"), "before\nand this\n"));
	expect(glass_of_text("before\nand this"));
	set("line0", line + 300 - 256);
	put(open_text(O_APPEND), "more\n");
}

static long unreclaimable_kib(void)
{
	return strtol(strstr(read_file("/proc/meminfo"), "SUnreclaim:") + 11, NULL, 10);
}

TEST(ten_megabytes_show_their_first_rows, MAIN, BOUND)
{
	static char file[10 << 20];
	int64_t start;
	long before;

	for (size_t i = 0; i < sizeof(file); i += 8)
		memcpy(file + i, i < 16 ? "first..\n" : "中 etc\n", 8);

	set("text", "中");
	quiet();
	before = unreclaimable_kib();
	start = now_ns();
	ASSERT(!write_bytes(format("%s/text", panel->lcd), file, sizeof(file)));
	start = now_ns() - start;
	note("%lld ms, and %ld KiB of slab", start / MS, unreclaimable_kib() - before);

	/* Less than any cost that would grow with the file. KASAN keeps what was freed. */
	ASSERT(debug_kernel() || unreclaimable_kib() - before < 256);
	ASSERT(settle() < 64);
	expect(glass_of_text("first..\nfirst..\n中 etc\n中 etc"));
}

TEST(one_digit_sends_one_word_and_its_address, EACH_BUS, BOUND)
{
	unsigned int clears;

	set("text", "12:34 21.5°C\nsecond");
	quiet();
	set("line0", "12:35 21.5°C");
	ASSERT(settle() <= 4);	/* the first may have to change the instruction set */
	clears = state()->clears;

	set("text", "12:36 21.5°C\nsecond");
	ASSERT(settle() == (panel->graphics ? 3 : 2));
	expect(glass_of_text("12:36 21.5°C\nsecond"));

	set("text", "12:36 21.5°C\nsecond");
	ASSERT(settle() == 0);
	set("text", "\n");
	expect(glass_of_text(""));
	ASSERT(state()->clears == clears);
}

TEST(a_blocked_bus_blocks_no_writer, MAIN, BOUND)
{
	struct glass expected;
	int64_t start;

	quiet();
	sim("stall 1");
	start = now_ns();
	for (int i = 0; i < 20; i++, sleep_ns(MS))
		show_scene(&expected);
	set("refresh", "1");
	CHECK(now_ns() - start < 1000 * MS, "writing took %ld ns", now_ns() - start);
	ASSERT(settle() == 0);

	sim("stall 0");
	expect(&expected);
}

static void write_rows_of(int letter)
{
	char row[17] = "";

	for (memset(row, letter, 16);; sleep_ns(random_below(2 * MS)))
		set(letter % 2 ? "line0" : "text", row);
}

TEST(parallel_writers_tear_no_row, MAIN, BOUND)
{
	int writers[4];

	set("line0", "AAAAAAAAAAAAAAAA");
	for (int i = 0; i < 4; i++)
		writers[i] = start_child(write_rows_of, 'A' + i);

	/* The virtual SPI controller hands over a burst at once, so a torn row would show. */
	sleep_ns(200 * MS);
	for (int i = 0; i < 300; i++, sleep_ns(MS)) {
		const struct sim_state *now = state();
		const char *row = get("line0");

		ASSERT(strspn(row, format("%c", *row)) == 16);
		ASSERT(!memcmp(now->chip.ddram, now->chip.ddram + 1, 15));
	}

	for (int i = 0; i < 4; i++)
		stop_child(writers[i]);
	expect(glass_of_text(get("line0")));
}
