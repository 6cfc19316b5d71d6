/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_BANNER_H
#define CTL_BANNER_H

#include "picture/bitmap.h"

struct banner;

/* @font is a description for Pango, or NULL. */
struct banner *banner_new(const char *font, enum alignment alignment, GError **error);

/* Returns @text without a terminal's controls, and without blanks at either end. */
char *banner_tidy(const char *text);

/* Draws a tidy text, as large as fits @box. If it cannot, it leaves @to as it is. */
bool banner_draw(struct banner *banner, const char *text, struct bitmap *to,
		 struct box box, GError **error);

#endif
