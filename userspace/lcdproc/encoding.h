/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDPROC_ENCODING_H
#define LCDPROC_ENCODING_H

#include <stdbool.h>
#include <wchar.h>

#include "guess_encoding.h"

/* Take @name as the encoding of all text from now on. Returns false if it is not known. */
bool encoding_set(const char *name);

/*
 * Turn the bytes of @string into at most MOST_COLUMNS characters that a panel can show, and return
 * their number. @place is the history of the strings drawn from the same cell, for guessing the
 * encoding. @graphics is true on an ST7920.
 */
int encoding_decode(const char *string, struct place *place, bool graphics, wchar_t *cells);

#endif
