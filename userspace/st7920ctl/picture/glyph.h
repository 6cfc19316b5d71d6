/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_GLYPH_H
#define CTL_GLYPH_H

#include "picture/bitmap.h"

/* Fills @glyph from a picture, from source code, or from art in text of that @encoding. */
bool glyph_read(struct bitmap *glyph, const char *path, const char *encoding, GError **error);

#endif
