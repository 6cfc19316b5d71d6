// SPDX-License-Identifier: GPL-2.0-only
/* Text that rests before it scrolls, and rows that keep their look beside it. */

#include <string.h>

#include "test.h"

/* Looks often enough to miss no step. */
static bool reaches(const char *text, int step, int within_ms)
{
	const struct glass *glass = glass_of_text(format("%.*s", panel->columns, text + step));

	for (; within_ms > 0; within_ms -= 20)
		if (glass_becomes(glass, 20 * MS))
			return true;

	return false;
}

static void rests_and_then_moves(const char *text)
{
	int64_t start = now_ns();

	ASSERT(reaches(text, 0, 90) && reaches(text, 1, 2000));
	start = now_ns() - start;
	CHECK(start > 1450 * MS && start < 1750 * MS, "it rested for %ld ns", start);
}

TEST(a_row_rests_at_its_start_and_when_it_is_another, MAIN "|gpio8-16x2", BOUND)
{
	const char *first = "Alpha Quartet - Morning Tide",
		   *second = "Bravo Singers - Evening Rain";

	set("scroll_step_ms", "100");
	set("line0", "awake");
	set("sync", "1");
	set("line0", first);
	rests_and_then_moves(first);
	ASSERT(reaches(first, 5, 1000));
	set("line0", second);
	rests_and_then_moves(second);

	ASSERT(reaches(second, 0, 4000));
	rests_and_then_moves(second);
}

TEST(a_row_carries_on_when_its_digits_change, MAIN "|gpio8-16x2", BOUND)
{
	set("line0", "9:59 of a title that is rather long");
	ASSERT(reaches("9:59 of a title that is rather long", 6, 6000));
	set("line0", "10:00 of a title that is rather long");
	ASSERT(reaches("10:00 of a title that is rather long", 8, 600));
	set("line0", "10:00 of a title that is rather LONG");
	ASSERT(reaches("10:00 of a title that is rather LONG", 9, 600));
}

static bool same_rows(const struct glass *a, const struct glass *b, int row)
{
	return !memcmp(a->dot[8 * row], b->dot[8 * row], 8 * sizeof(a->dot[0]));
}

TEST(a_still_row_keeps_its_look_under_one_that_scrolls, "gpio8-20x4", BOUND)
{
	struct glass alone, now;

	set("line1", "Виктор Цой и Кино");
	set("sync", "1");
	look(&alone);
	set("scroll_step_ms", "50");
	set("line0", "Звезда по имени Солнце, живая запись шоу");
	for (int i = 0; i < 100; i++) {
		sleep_ns(50 * MS);
		set("sync", "1");
		look(&now);
		ASSERT(same_rows(&alone, &now, 1));
	}
}

TEST(each_cell_of_a_bar_is_a_bar, "gpio8-20x4", BOUND)
{
	struct glass now;

	set("text", "▁▂▃▄▅▆▇█\nCafé Ñandú ♪ ♫\néé úú ÑÑ ♪ ♫");
	set("sync", "1");
	look(&now);
	ASSERT(same_rows(glass_of_text("▁▂▃▄▅▆▇█"), &now, 0));

	/* With two slots left, the commonest two are exact. */
	for (int i = 0; i < 6; i++)
		define_glyph(i);
	set("text", "▄▄▃▅▇▁ ▌▌▍▉▏");
	expect(glass_of_text("▄▄▄▄█  ▌▌▌█"));
}

TEST(symbols_and_emoji_have_shapes, MAIN "|gpio8-20x4", BOUND)
{
	static const char *const texts[] = {
		"⏸ ⏹ ⏭ ⏮ ✓ ✗ ⚠",
		"★ ♪ ℃ ⛅️ ☀️ ❄️",
		"🌧 ⛈ 🎵 🔔 🌙 👍",
	};

	for (int small = 0; small <= panel->graphics; small++) {
		if (small)
			set("font", "small");
		for (size_t i = 0; i < ARRAY_SIZE(texts); i++) {
			set("line0", texts[i]);
			CHECK(!strstr(get("line0"), MARK), "%s reads as %s", texts[i],
			      get("line0"));
		}
	}
}

TEST(the_cursor_moves_as_on_a_terminal, MAIN "|gpio8-20x4", BOUND)
{
	set("text", "a\033[5Cb\033[3dc\033[10Gd\033[Ae\033[3D\033[9Bf\033[99Dg");
	expect(glass_of_text("a     b\n          e\n       c d\ng       f"));
}
