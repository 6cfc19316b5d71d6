/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_COMPOSER_H
#define CTL_COMPOSER_H

#include "compose/layout/state.h"

/*
 * Make a composer, which draws rows on a display of pixels or, with @cells, of characters. With
 * @moving, long text scrolls.
 */
struct composer *composer_new(bool cells, int width, int height, bool moving, GError **error);

/* Add the value of each graph in @rows to its history. */
void composer_feed(struct composer *composer, const GPtrArray *rows);

/* Draw a screen into @composer. It fails only for a picture or an icon that cannot be read. */
bool composer_draw(struct composer *composer, const GPtrArray *rows, gint64 now_ms, GError **error);

/* Count how many of @rows fit on the display, without drawing. None may be a picture or an icon. */
int composer_count_fitting(struct composer *composer, const GPtrArray *rows);

/* Return the width of a row's texts side by side, in the small font. */
int composer_width(struct composer *composer, const struct row *row);

/* Tell whether they fit across the display. */
static inline bool composer_fits(struct composer *composer, const struct row *row)
{
	return composer_width(composer, row) <= composer->width;
}

#endif
