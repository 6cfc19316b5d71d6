/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_BIG_DIGITS_H
#define SHARED_BIG_DIGITS_H

#include <wchar.h>

#define BIG_LEAST_ROWS	2
#define BIG_MOST_ROWS	4

/*
 * Gives the cells of one @row of @c at that @height, and returns how many; 0 if it has
 * no such form.
 */
int big_digit(wchar_t c, int height, int row, const wchar_t **cells);

#endif
