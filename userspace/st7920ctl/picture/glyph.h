/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_GLYPH_H
#define CTL_GLYPH_H

#include "picture/bitmap.h"

/* Fill @glyph from a file with a picture, source code, or ASCII art in @encoding. */
bool glyph_read(struct bitmap *glyph, const char *path, const char *encoding, GError **error);

#endif
