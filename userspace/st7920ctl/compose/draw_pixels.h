/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_DRAW_PIXELS_H
#define CTL_DRAW_PIXELS_H

#include "compose/layout/layout.h"

/* Draw a screen into @composer->bitmap. It fails only for a picture that cannot be read. */
bool draw_pixels(struct composer *composer, struct layout *layout, GError **error);

/* Count how many of the layout's rows, from the top, fit the display's height. */
int pixels_count_fitting(struct composer *composer, struct layout *layout);

/* Return the width in pixels that a row's texts need side by side, in the small font. */
int pixels_width(struct composer *composer, const struct row *row);

#endif
