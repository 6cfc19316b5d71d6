/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_SOURCE_CODE_H
#define CTL_SOURCE_CODE_H

#include "picture/source/number_lists.h"
#include "util/bitmap.h"

/*
 * Draw the picture that source code holds, with white for a set bit. Fail if it is ambiguous. If
 * @glyph is not NULL and the file gives no size, the numbers are the rows of a glyph, and the
 * picture has the size of @glyph.
 */
struct bitmap *source_code_draw(const struct number_lists *found, const char *name,
				const struct box *glyph, GError **error);

#endif
