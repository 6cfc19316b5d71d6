/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PATTERNS_H
#define CTL_PATTERNS_H

#include "panel/panel.h"

/* Four times what any data sheet asks for. */
#define SAFE_US		300

struct pace {
	int data, command;
};

/* The panel under test, and what it can be made to show. */
struct subject {
	const struct panel *panel;
	char *chip, *bus;
	int columns, rows;
	bool graphics;
	int width, height;	/* of the upright picture */
	int rotation;
};

/* Saves the panel's settings and screen, and has exit() put them back. */
bool subject_take(struct subject *subject, GError **error);

/* From here on, a panel that fails ends the process. */
G_GNUC_PRINTF(3, 4) void subject_set(const struct subject *subject, const char *attribute,
				     const char *format, ...);

/* Each shows a pattern, and prints a sketch of it unless @looks is NULL or @sketch false. */
void show_rows(const struct subject *subject, const char *text, const char *looks);
void show_alphabet(const struct subject *subject, int phase, bool sketch);
void show_chequers(const struct subject *subject, int phase, bool sketch);
void show_pattern(const struct subject *subject, int phase, bool sketch);

/* One solid cell of graphics, at the start of the second row. */
void show_block(const struct subject *subject);

/* What show_alphabet() puts in the first row in phase 0. */
char *first_row(const struct subject *subject);

void set_pace(const struct subject *subject, struct pace pace);
void let_it_arrive(const struct subject *subject);
void recover(const struct subject *subject);

#endif
