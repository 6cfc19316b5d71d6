/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_CONSOLE_FONT_H
#define CTL_CONSOLE_FONT_H

#include "shared/driver_font.h"
#include "util/error.h"

/* A font, with the size of its glyphs in pixels. */
struct sized_font {
	const struct st7920_font *glyphs;
	unsigned int width, height;
};

/*
 * Load up to 512 glyphs of @font into the console @tty: first ASCII, Latin-1 and common symbols,
 * then the alphabet of the locale's language, then whatever else fits.
 */
bool console_set_font(int tty, const struct sized_font *font, GError **error);

/* Give the console @tty the kernel's default font. */
bool console_reset_font(int tty, GError **error);

#endif
