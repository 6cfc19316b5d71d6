/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PIXEL_GAUGE_H
#define CTL_PIXEL_GAUGE_H

#include "compose/pixel_text.h"

/* Draw a framed bar in @box, filled as far as the row's value says. */
void pixel_gauge_bar(struct composer *composer, const struct place *place, struct box box);

/* Draw a framed graph in @box, and the ends of its scale if they are needed and fit. */
void pixel_gauge_graph(struct composer *composer, const struct place *place, struct box box);

#endif
