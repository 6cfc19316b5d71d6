/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_FONTS_H
#define CTL_FONTS_H

#include "picture/pango.h"

/* The installed fonts, hinted for black and white. Fails if there are none. */
PangoFontMap *fonts_open(GError **error);

/* Takes a description such as "DejaVu Serif Bold 20", or NULL. */
PangoFontDescription *fonts_choose(PangoFontMap *fonts, const char *description, GError **error);

/* Fails if the layout of @text has a character that no font can draw. */
bool fonts_can_draw(PangoLayout *layout, const char *text, GError **error);

#endif
