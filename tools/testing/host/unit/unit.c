// SPDX-License-Identifier: GPL-2.0-only
/* Seeded property tests of the pure parts of the driver, on the host. SEED chooses another run. */

#include <limits.h>
#include <locale.h>

#include "chip/diff.h"
#include "frontend/sysfs/glyph_format.h"
#include "kselftest.h"
#include "screen/text/scene_text.h"
#include "properties.h"
#include "unit.h"

static const char *diff_makes_the_copies_equal(void)
{
	unsigned int unit = 1 + below(2), units = 1 + below(32 / unit);
	u32 used = below(4) ? (u32)((1ULL << units) - 1) : below(1U << units / 2);
	u32 dirty, differs = 0;
	u8 wanted[32], chip[32];
	struct st7920_run run;

	for (unsigned int i = 0, rarely = 1 + below(16); i < sizeof(chip); i++) {
		chip[i] = below(256);
		wanted[i] = below(rarely) ? chip[i] : below(256);
		differs |= (u32)(wanted[i] != chip[i]) << i / unit;
	}

	dirty = st7920_diff(wanted, chip, unit, used);
	if (dirty != (differs & used))
		return "exactly the units that differ are dirty";

	for (unsigned int end = 0; st7920_next_run(&dirty, 1 + below(99), below(300), &run);) {
		if (!run.count || run.first < end || run.first + run.count > units)
			return "runs are in order, and within the line";

		end = run.first + run.count;
		memcpy(chip + (size_t)run.first * unit, wanted + (size_t)run.first * unit,
		       (size_t)run.count * unit);
	}

	return st7920_diff(wanted, chip, unit, used) ? "the runs leave nothing dirty" : NULL;
}

/* Tries every set of words that includes the dirty ones. */
static const char *diff_costs_no_more_than_brute_force(void)
{
	u32 dirty = below(1 << 16) & below(1 << 16), unit = 1 + below(150), address = below(400);
	u32 clean = ~dirty & 0xffff, best = UINT_MAX, cost = 0, extra = 0;
	struct st7920_run run;

	do {
		u32 sent = dirty | extra;
		u32 sum = __builtin_popcount(sent) * unit +
			  __builtin_popcount(sent & ~(sent << 1)) * address;

		best = sum < best ? sum : best;
		extra = (extra - clean) & clean;
	} while (extra);

	while (st7920_next_run(&dirty, unit, address, &run))
		cost += address + run.count * unit;

	return cost == best ? NULL : "the cost is the least";
}

/* Mostly text that gets somewhere, with a wild byte now and then. */
static size_t compose(char *text, const char * const *pieces, size_t count, unsigned int most)
{
	unsigned int wild = below(4) ? 0 : 30;
	char *end = text;

	for (unsigned int i = below(most); i; i--) {
		if (wild && !below(wild))
			*end++ = (char)below(256);
		else
			end = stpcpy(end, pieces[below(count)]);
	}

	return end - text;
}

static const char * const words[] = {
	"\n", "\r\n", "a", "word", " ", "0123456789abcde", "\t", "\r",
	"é", "中", "中文", "龘", "\ue000", "😀", "\u200d", "🇩", "\u0301",
	"\ufeff", "\ufffd", "“", "\033", "\033[", "1;31m", "\033]8;;", "\a", "\001", "\177",
	"\b", "\f", "\033[K", "\033[1K", "\033[J", "\033[1J", "2J", "2;3H", "99;9H", "H", "한",
	"\u11ab", "e",
};

static const char *pages_hold_their_properties(void)
{
	char text[1024];

	return check_page(below(256), text, compose(text, words, ARRAY_SIZE(words), 60));
}

static const char *rows_hold_their_properties(void)
{
	char text[4096];

	return check_row(below(256), text, compose(text, words + 2, ARRAY_SIZE(words) - 2, 200));
}

static const char *streams_hold_their_properties(void)
{
	static const char * const steps[] = {
		"text", "0123456789abcdefgh", "\n", "\r", "\b", "\t", "\337\001", "\033[H",
		"\033[Ll", "\033[Lr", "\033[LL", "\033[LR", "\033[Lk", "\033[LC", "\033[Ln",
		"\033[L-", "\033[LI", "\033[Lx39y3;", "\033[Lx99999999999999999999;", "\033[Ly7;",
		"\033[LG1", "1f0a;", "\033",
	};
	char text[2048];

	return check_stream(below(256), text, compose(text, steps, ARRAY_SIZE(steps), 60));
}

static const char *windows_hold_their_properties(void)
{
	char text[1024];

	return check_window(below(256), text, compose(text, words, ARRAY_SIZE(words), 60));
}

static const char *messages_hold_their_properties(void)
{
	static const char * const plain[] = {
		" ", " ", " ", "\n", "a", "done,", "washing", "0123456"
	};
	char text[1024];

	if (below(2))
		return check_message(below(256), text, compose(text, plain, ARRAY_SIZE(plain), 90));

	return check_message(below(256), text, compose(text, words, ARRAY_SIZE(words), 60));
}

static const char *glyphs_hold_their_properties(void)
{
	static const char * const rows[] = { "0 ", "1f,", "0x0A ", "11\n", "ffff ", "00", "0x" };
	char text[256];

	return check_glyph(below(2), text, compose(text, rows, 4 + below(4), 20));
}

static const char *each_form_of_a_glyph_is_the_same_glyph(void)
{
	static const char * const separators[] = { " ", ", ", "\r\n", "" };
	unsigned int dots = below(2) ? 5 : 16, height = dots == 5 ? 8 : 16, form = below(4);
	u16 rows[16], parsed[16];
	char text[256] = "";

	for (unsigned int i = 0; i < height; i++) {
		rows[i] = below(1U << dots);
		sprintf(text + strlen(text), "%s%0*X%s", form == 1 ? "0x" : "",
			form < 3 ? 1 : dots == 5 ? 2 : 4, rows[i], separators[form]);
	}

	if (st7920_glyph_parse(text, strlen(text), dots, height, parsed))
		return "it is accepted";

	return memcmp(rows, parsed, height * sizeof(u16)) ? "it has the same rows" : NULL;
}

#define PROPERTY(function, runs) { #function, function, runs }

int main(void)
{
	static const struct {
		const char *name;
		const char *(*check)(void);
		int runs;
	} tests[] = {
		PROPERTY(diff_makes_the_copies_equal, 100000),
		PROPERTY(diff_costs_no_more_than_brute_force, 5000),
		PROPERTY(pages_hold_their_properties, 50000),
		PROPERTY(rows_hold_their_properties, 20000),
		PROPERTY(streams_hold_their_properties, 10000),
		PROPERTY(windows_hold_their_properties, 10000),
		PROPERTY(messages_hold_their_properties, 10000),
		PROPERTY(glyphs_hold_their_properties, 100000),
		PROPERTY(each_form_of_a_glyph_is_the_same_glyph, 10000),
		PROPERTY(damaged_fonts_are_refused_or_safe, 2000),
		PROPERTY(accents_compose_as_unicode_says, 1),
		PROPERTY(each_letter_of_the_small_font_has_a_stand_in, 1),
		PROPERTY(no_stand_in_is_another_letter_of_its_alphabet, 1),
		PROPERTY(digits_differ_by_four_pixels, 1),
		PROPERTY(no_cell_ever_shows_another_letter, 400),
		PROPERTY(a_scroll_in_utf8_is_never_latin_1, 1),
		PROPERTY(latin_1_keeps_the_letters_at_its_ends, 1),
		PROPERTY(only_the_users_release_is_a_push, 1),
	};
	unsigned int seed = strtoul(getenv("SEED") ?: "7920", NULL, 10);

	ksft_print_header();
	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		ksft_exit_fail_msg("the C library has no C.UTF-8 locale\n");
	ksft_set_plan(ARRAY_SIZE(tests));

	for (size_t i = 0; i < ARRAY_SIZE(tests); i++) {
		const char *broken = NULL;
		int run;

		srandom(seed);
		for (run = 0; run < tests[i].runs && !broken; run++)
			broken = tests[i].check();

		if (broken)
			ksft_print_msg("seed %u, run %d: this does not hold: %s\n", seed, run,
				       broken);
		ksft_test_result(!broken, "%s\n", tests[i].name);
	}

	ksft_finished();
}
