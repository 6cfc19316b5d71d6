/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_DRAW_PIXELS_H
#define CTL_DRAW_PIXELS_H

#include "compose/state.h"

bool draw_pixels(struct composer *composer, const GPtrArray *rows, GError **error);
int pixels_count_fitting(struct composer *composer, const GPtrArray *rows);
int pixels_width(struct composer *composer, const struct row *row);

#endif
