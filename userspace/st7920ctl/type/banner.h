/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_BANNER_H
#define CTL_BANNER_H

#include "type/own_glyphs.h"

struct banner;

/* Prepare to draw large text. @font is a description for Pango, or NULL for the default. */
struct banner *banner_new(const char *font, enum alignment alignment, GError **error);

/* Return @text without a terminal's controls, and without blanks at either end. */
char *banner_tidy(const char *text);

/* Prepare to draw a screen's large, bold text, which keeps its size and place as digits change. */
struct banner *banner_new_for_screen(GError **error);

/* From now on, draw each of @icons in place of the character that it stands for. */
void banner_set_icons(struct banner *banner, struct icons icons);

/* Limit the font size to @most pixels from now on; 0 lifts the limit. */
void banner_limit_size(struct banner *banner, int most);

/* Return the font size that the last drawing used. */
int banner_last_size(const struct banner *banner);

/* Draw a text from banner_tidy() as large as fits @box. On error, @to is left as it is. */
bool banner_draw(struct banner *banner, const char *text, struct bitmap *to,
		 struct box box, GError **error);

#endif
