/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_OWN_GLYPHS_H
#define CTL_OWN_GLYPHS_H

#include "util/bitmap.h"

/* The fonts of a screen. */
enum font { FONT_SMALL, FONT_BOLD, FONT_LARGE, FONTS };

/* A picture that stands in a line of text for a character. */
struct glyph {
	gunichar c;
	struct bitmap *bitmap;
	int ascent;	/* its rows above the baseline */
};

/* The pictures that a user has given to characters. The last one for a character counts. */
struct icons {
	const struct glyph *glyphs;
	int count;
};

/* Return the icon for @c, or NULL. */
const struct glyph *icons_find(struct icons icons, gunichar c);

/* Return the letter or figure that we draw in place of DejaVu's, or NULL. It is never freed. */
const struct glyph *own_letter(enum font font, gunichar c);

/*
 * If @c is an arrow, emoji or other symbol of our 5x8 font, return its glyph, enlarged @scale
 * times. Return NULL for any other character. The caller must not free the glyph.
 */
const struct glyph *own_symbol(gunichar c, int scale);

/* Return the glyph for @c from the driver's installed fonts, or NULL. It is never freed. */
const struct glyph *driver_glyph(gunichar c, bool large);

#endif
