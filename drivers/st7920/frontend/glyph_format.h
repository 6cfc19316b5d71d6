/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_GLYPH_FORMAT_H
#define ST7920_GLYPH_FORMAT_H

#include <linux/types.h>

int st7920_glyph_parse(const char *text, size_t len, unsigned int width, unsigned int height,
		       u16 *rows);
size_t st7920_glyph_print(const u16 *rows, unsigned int width, unsigned int height, char *text);

#endif
