/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_UTF8_H
#define SHARED_UTF8_H

/* UTF-8 in any locale: LCDd sets none, and the C library's converters follow the locale. */

#include <wchar.h>

#define UTF8_MOST_BYTES	4

/* Write one character as UTF-8, and return a pointer past its last byte. */
char *utf8_put(char *to, wchar_t c);

/* Return the character at *@at, and move past it. For invalid UTF-8, skip a byte and return -1. */
int utf8_take(const char **at);

#endif
