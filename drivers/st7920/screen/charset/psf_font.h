/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_PSF_FONT_H
#define ST7920_PSF_FONT_H

#include <linux/types.h>

struct st7920_font;

struct st7920_font *st7920_font_parse(const u8 *file, size_t size, unsigned int width,
				      unsigned int height, const char **fault);
void st7920_font_free(struct st7920_font *font);
const u8 *st7920_font_glyph(const struct st7920_font *font, u32 c);

#endif
