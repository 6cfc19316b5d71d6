/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_COMPOSER_H
#define CTL_COMPOSER_H

#include "compose/state.h"

struct composer *composer_new(bool cells, int width, int height, bool moving, GError **error);

/* Gives each graph its next value. */
void composer_feed(struct composer *composer, const GPtrArray *rows);

/* Fails only for a picture that cannot be read. */
bool composer_draw(struct composer *composer, const GPtrArray *rows, gint64 now_ms, GError **error);

/* Count the first rows that fit, without drawing them. None may be a picture. */
int composer_count_fitting(struct composer *composer, const GPtrArray *rows);

/* Tells whether the two parts of a row fit side by side. */
bool composer_fits(struct composer *composer, const struct row *row);

#endif
