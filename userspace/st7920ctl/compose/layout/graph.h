/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_GRAPH_H
#define CTL_GRAPH_H

#include "compose/layout/layout.h"

/* Choose the scale of a graph that has @width columns. An automatic one changes seldom. */
struct scale graph_scale(struct composer *composer, const struct place *place, int width);

/* Give each of @width columns its height from 0 to @top, or -1 if it has no value. */
void graph_heights(const struct composer *composer, const struct row *row, struct scale scale,
		   int width, int top, int *heights);

/* Return one end of a graph's scale as text, which the caller frees. */
char *graph_end_text(const struct row *row, double end);

#endif
