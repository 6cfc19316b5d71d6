/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_CELL_TEXT_H
#define CTL_CELL_TEXT_H

#include "compose/cell_grid.h"
#include "compose/layout/layout.h"

#define CELL_ICONS	8

/* The cells of a screen while it is being drawn, and the icons of 5x8 that are in them. */
struct cell_screen {
	struct composer *composer;
	struct cell_grid *grid;
	const struct glyph *icons[CELL_ICONS];
	int icon_count;
};

/*
 * Return a copy of @text in which each character that stands for an icon is replaced by the
 * driver's private-use character for that icon. The caller frees it.
 */
char *cell_text_with_icons(struct cell_screen *screen, const struct place *place, const char *text);

/* Count the cells that a text of this row takes. */
int cell_text_width(struct cell_screen *screen, const struct place *place, const char *text);

/* Put a text in @box. If that cuts a number or an address, the last cell shows an ellipsis. */
void cell_text_put(struct cell_screen *screen, const struct place *place, const char *text,
		   struct box box);

/* Put a text in @box as cell_text_put() does, but let it scroll if it is too long. */
void cell_text_scroll(struct cell_screen *screen, const struct place *place, const char *text,
		      struct box box);

/*
 * Return a string for each row of the character LCD. If the strings go to the driver, each starts
 * with the escape sequences that define the icons in that row.
 */
char **cell_text_lines(struct cell_screen *screen);

#endif
