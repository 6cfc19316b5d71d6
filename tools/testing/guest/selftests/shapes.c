// SPDX-License-Identifier: GPL-2.0-only
/* Character LCDs of one row, and panels of two controllers. */

#include <string.h>

#include "test.h"

TEST(one_row_reads_from_left_to_right, ONE_ROW, BOUND)
{
	const char *row = "0123456789abcdefghijklmnopqrstuvwxyz";
	struct glass glass;

	ASSERT(!strcmp(get("rows"), "1\n") && !exists(format("%s/line1", panel->lcd)));
	set("text", row);
	expect(glass_of_text(format("%.*s", panel->columns, row)));
	ASSERT(state()->chip.regs.n == panel_is("*-16x1"));

	set("scroll_pause_ms", "0");
	set("line0", row);
	ASSERT(glass_becomes(glass_of_text(format("%.*s", panel->columns, row + 2)), 1500 * MS));

	set("text", "Żółć 21° gęślą");
	set("cursor", "underline");
	set("cursor_position", "0 15");
	glass = *glass_of_text("Żółć 21° gęślą");
	memset(&glass.dot[7][15L * LCD_CELL_WIDTH], 1, LCD_CELL_WIDTH);
	expect(&glass);
}

/* The virtual panel counts a breach whenever both show one. */
TEST(the_cursor_is_on_one_controller_at_a_time, TWO_CHIPS, BOUND)
{
	set("cursor", "underline");
	quiet();
	for (int i = 0; i < 20; i++) {
		int row = (int)random_below(4);

		set("cursor_position", format("%d 3", row));
		set(format("line%u", random_below(4)), format("%d", i));
		settle();
		ASSERT(state()->chip.regs.c == (row < 2) && state()->lower.regs.c == (row >= 2));
	}
}

TEST(each_controller_loads_eight_letters, "gpio4-40x4", BOUND)
{
	const char *text = "ąćęłńśźż\n\n\nбгджзилп";

	set("text", text);
	expect(glass_of_text(text));
}

TEST(a_change_in_one_half_is_sent_to_that_half, TWO_CHIPS, BOUND)
{
	set("text", "12:34\n\n\n12:34");
	quiet();
	set("line3", "12:35");
	settle();
	set("line3", "12:36");
	ASSERT(settle() == (panel->graphics ? 3 : 2));
	expect(glass_of_text("12:34\n\n\n12:36"));
}
