/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_GLYPH_FORMAT_H
#define ST7920_GLYPH_FORMAT_H

#include <linux/types.h>

/*
 * Parse a glyph's rows in hex, top first. Either spaces or commas separate them, and
 * each may have "0x" in front; or they run together, each with all its digits. Fails
 * with -ERANGE if a row is too wide, or with -EINVAL; @rows is then undefined.
 */
int st7920_glyph_parse(const char *text, size_t len, unsigned int width, unsigned int height,
		       u16 *rows);

/* Print a glyph's rows in hex, and return the length. @text holds five bytes a row, and a NUL. */
size_t st7920_glyph_print(const u16 *rows, unsigned int width, unsigned int height, char *text);

#endif
