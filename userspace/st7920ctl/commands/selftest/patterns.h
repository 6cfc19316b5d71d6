/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PATTERNS_H
#define CTL_PATTERNS_H

#include "panel/panel.h"

/* A delay that every panel works with: four times what any data sheet asks for. */
#define SAFE_US		300

struct delays {
	int data, command;
};

/* The panel under test. Once it is open, any failure to write to it ends the process. */
struct test_panel {
	const struct panel *panel;
	char *chip, *bus;
	int columns, rows;
	bool graphics;
	int width, height;	/* in pixels, as the user sees the panel */
	int rotation;
};

/* Open the panel and prepare it for the tests. Its settings and screen are restored at exit(). */
bool test_panel_take(struct test_panel *tested, GError **error);

/* Write one of the panel's sysfs attributes, and exit on failure. */
G_GNUC_PRINTF(3, 4) void test_panel_set(const struct test_panel *tested, const char *attribute,
					const char *format, ...);

/* Show @text on the panel. Print @looks, unless it is NULL, as a sketch of what should be seen. */
void show_rows(const struct test_panel *tested, const char *text, const char *looks);

/* Fill the panel with letters, shifted by @phase. With @sketch, print them in the terminal too. */
void show_alphabet(const struct test_panel *tested, int phase, bool sketch);

/* Show a chequerboard, inverted if @phase is 1. With @sketch, print it in the terminal too. */
void show_chequers(const struct test_panel *tested, int phase, bool sketch);

/* Call show_chequers() for a graphic panel, or show_alphabet() for a character LCD. */
void show_pattern(const struct test_panel *tested, int phase, bool sketch);

/* Draw one solid character cell in graphics, at the start of the second row. */
void show_block(const struct test_panel *tested);

/* Return the top row of letters that show_alphabet() shows when its @phase is 0. */
char *first_row(const struct test_panel *tested);

/* Set the driver's data and command delays, in microseconds. */
void set_delays(const struct test_panel *tested, struct delays delays);

/* Wait until all that was written has reached the panel. */
void wait_for_panel(const struct test_panel *tested);

/* Send everything again with safe delays, to undo what too short delays have garbled. */
void recover(const struct test_panel *tested);

#endif
