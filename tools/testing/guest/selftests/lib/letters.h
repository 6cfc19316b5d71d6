/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SELFTEST_LETTERS_H
#define SELFTEST_LETTERS_H

/* What the glass should show for a text. */

#include <uchar.h>

#include "panel.h"

#define FONTS	"/lib/firmware/st7920"
#define MARK	"\ufffd"

/* Until the end of the test, the driver finds no font, and none is expected on the glass. */
void hide_fonts(void);
void restore_fonts(void);

char32_t next_character(const char **text);
const char *utf8_of(char32_t c);

/* Eight rows from the installed 5x8 font, or NULL. */
const unsigned char *small_glyph(char32_t c);

/* A dot of the text layer, which may be upside down. */
unsigned char *text_dot(struct glass *glass, int x, int y);

/* Sets the glyph in the driver, and remembers it for glass_write(). */
void define_glyph(int number);

/* Flips the dots of @text, a character for each cell or pair of cells, from that row on. */
void glass_write(struct glass *glass, int row, const char *text);
void glass_write_small(struct glass *glass, int row, const char *text);
void glass_fill_row(struct glass *glass, int row, int dot);

/* Returns a buffer that the next call overwrites. */
struct glass *glass_of_text(const char *text);

#endif
