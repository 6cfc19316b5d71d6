/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UNIT_PROPERTIES_H
#define UNIT_PROPERTIES_H

/* What has to hold for any input. Each returns NULL, or the property that does not. */

#include <stddef.h>

/* @variant chooses the screen, and how the text is cut into pieces. */
const char *check_page(unsigned int variant, const char *text, size_t len);
const char *check_row(unsigned int variant, const char *text, size_t len);
const char *check_glyph(unsigned int variant, const char *text, size_t len);
const char *check_font(unsigned int variant, const char *file, size_t len);
const char *check_stream(unsigned int variant, const char *bytes, size_t len);

/* In scenes.c; @variant chooses the panel. */
const char *check_window(unsigned int variant, const char *bytes, size_t len);
const char *check_message(unsigned int variant, const char *text, size_t len);

/* Read the font of this size from the build folder. Free it with st7920_font_free(). */
struct st7920_font *read_font(unsigned int width, unsigned int height);

#endif
