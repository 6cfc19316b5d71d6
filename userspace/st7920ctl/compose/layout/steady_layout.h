/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_STEADY_LAYOUT_H
#define CTL_STEADY_LAYOUT_H

#include "compose/layout/layout.h"

/*
 * Forget the remembered widths and scales if @rows are another screen: one with other kinds of
 * row, or other words in a title or at the left of a bar or graph.
 */
void steady_begin(struct composer *composer, const GPtrArray *rows);

/*
 * Return the width to reserve for label @part of a row: the greatest @width that it has had while
 * only the numbers in its @text changed.
 */
int steady_room(struct composer *composer, const struct place *place, int part, const char *text,
		int width);

/*
 * Return a row's left text, with digit-wide spaces before its first number to make up the most
 * digits that the text has had.
 */
char *steady_digits(struct composer *composer, const struct place *place);

/* Return how far a row's left-aligned text has scrolled by now, from 0 to @steps - 1. */
int steady_scroll(struct composer *composer, const struct place *place, int steps, int step_ms);

/* Record that a row is not scrolling, so that any later scrolling begins at its text's start. */
void steady_stop(struct composer *composer, const struct place *place);

#endif
