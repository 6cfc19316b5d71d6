/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_FONTS_H
#define CTL_FONTS_H

#include "picture/pango.h"

/* A font, and the installed ones that stand in for what it lacks; hinted for black and white. */
struct typeface {
	PangoFontMap *map;
	PangoFontDescription *font;
	double size;		/* in pixels, as it was asked for; or 0 */
	double own_size;	/* of a bitmap font; or 0 */
};

/* Takes a description such as "DejaVu Serif Bold 20", a file with or without a size, or NULL. */
bool typeface_open(struct typeface *face, const char *description, GError **error);

/* Fails if the layout of @text has a character that no font can draw. */
bool fonts_can_draw(PangoLayout *layout, const char *text, GError **error);

#endif
