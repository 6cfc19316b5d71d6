/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_PSF_FONT_H
#define ST7920_PSF_FONT_H

#include <linux/types.h>

struct st7920_font;

/*
 * Parse a PSF2 file into a font that needs @file no more. Returns NULL and sets *@fault on error.
 */
struct st7920_font *st7920_font_parse(const u8 *file, size_t size, unsigned int width,
				      unsigned int height, const char **fault);
void st7920_font_free(struct st7920_font *font);

/*
 * Return the pixels of @c, or NULL: whole bytes for each row, top row first, with the leftmost
 * pixel in the highest bit.
 */
const u8 *st7920_font_glyph(const struct st7920_font *font, u32 c);

#endif
