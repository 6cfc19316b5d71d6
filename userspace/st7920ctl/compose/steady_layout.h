/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_STEADY_LAYOUT_H
#define CTL_STEADY_LAYOUT_H

#include "compose/layout.h"

/* Forget the rooms and scales if @rows are another screen: other kinds of row, or another title. */
void steady_begin(struct composer *composer, const GPtrArray *rows);

/* Return the most @width that label @part of a row has had, since more than its numbers changed. */
int steady_room(struct composer *composer, const struct place *place, int part, const char *text,
		int width);

/* Return a row's left text with blank digits before its first number, as many as it once needed. */
char *steady_digits(struct composer *composer, const struct place *place);

/* Return how far a row's left text has scrolled, if it comes round after @steps. */
int steady_scroll(struct composer *composer, const struct place *place, int steps, int step_ms);

/* Note that a row stands still, so that it will scroll from its start the next time. */
void steady_stop(struct composer *composer, const struct place *place);

#endif
