/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_GLYPH_H
#define CTL_GLYPH_H

#include "util/bitmap.h"

/* Fill @glyph from a file with a picture, source code, or ASCII art in @encoding. */
bool glyph_read(struct bitmap *glyph, const char *path, const char *encoding, GError **error);

#define ICON_MOST_HEIGHT	32

/*
 * Read an icon at its own size from a picture, source code or ASCII art. A picture that is too tall
 * for an icon is shrunk to a height of 16 pixels.
 */
struct bitmap *icon_read(const char *path, GError **error);

#endif
