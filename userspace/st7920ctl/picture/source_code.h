/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_SOURCE_CODE_H
#define CTL_SOURCE_CODE_H

#include "picture/bitmap.h"
#include "picture/number_lists.h"

/*
 * The picture that the lists of a file hold, with white for a set bit. Fails if they could be
 * more than one. If @glyph is not NULL and the file gives no size, a list has the rows of a
 * glyph of that size, and the picture has that size too.
 */
struct bitmap *source_code_draw(const struct number_lists *found, const char *name,
			    const struct box *glyph, GError **error);

#endif
