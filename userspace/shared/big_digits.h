/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_BIG_DIGITS_H
#define SHARED_BIG_DIGITS_H

#include <wchar.h>

#define BIG_LEAST_ROWS	2
#define BIG_MOST_ROWS	4

/*
 * Return the string that draws @row of character @c enlarged to @height rows of text, or NULL if @c
 * has no large form of that height.
 */
const wchar_t *big_digit(wchar_t c, int height, int row);

/*
 * Return one row of a large character as big_digit() does, but with narrower digits that leave a
 * gap within their three columns. For digits, @height must be 2 or 4.
 */
const wchar_t *big_digit_spaced(wchar_t c, int height, int row);

#endif
