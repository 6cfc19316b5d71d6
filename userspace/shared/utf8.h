/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_UTF8_H
#define SHARED_UTF8_H

#include <wchar.h>

/* LCDd sets no locale, and the C library's converters follow that. */

/* Returns the end of what it has written. */
char *utf8_put(char *to, wchar_t c);

/* Returns the character at *@at and moves past it; or -1, past one byte. */
int utf8_take(const char **at);

#endif
