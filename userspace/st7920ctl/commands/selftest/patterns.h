/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PATTERNS_H
#define CTL_PATTERNS_H

#include "panel/panel.h"

/* Four times what any data sheet asks for. */
#define SAFE_US		300

struct delays {
	int data, command;
};

/* The panel under test, and what it can be made to show. */
struct test_panel {
	const struct panel *panel;
	char *chip, *bus;
	int columns, rows;
	bool graphics;
	int width, height;	/* of the upright picture */
	int rotation;
};

/* Saves the panel's settings and screen, and has exit() put them back. */
bool test_panel_take(struct test_panel *tested, GError **error);

/* From here on, a panel that fails ends the process. */
G_GNUC_PRINTF(3, 4) void test_panel_set(const struct test_panel *tested, const char *attribute,
				     const char *format, ...);

/* Each shows a pattern, and prints a sketch of it unless @looks is NULL or @sketch false. */
void show_rows(const struct test_panel *tested, const char *text, const char *looks);
void show_alphabet(const struct test_panel *tested, int phase, bool sketch);
void show_chequers(const struct test_panel *tested, int phase, bool sketch);
void show_pattern(const struct test_panel *tested, int phase, bool sketch);

/* One solid cell of graphics, at the start of the second row. */
void show_block(const struct test_panel *tested);

/* What show_alphabet() puts in the first row in phase 0. */
char *first_row(const struct test_panel *tested);

void set_delays(const struct test_panel *tested, struct delays delays);
void wait_for_panel(const struct test_panel *tested);
void recover(const struct test_panel *tested);

#endif
