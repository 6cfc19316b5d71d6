/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_BIG_DIGITS_H
#define SHARED_BIG_DIGITS_H

#include <wchar.h>

#define BIG_LEAST_ROWS	2
#define BIG_MOST_ROWS	4

/* Return the cells of one @row of a big @c that is @height rows tall, or NULL if there is none. */
const wchar_t *big_digit(wchar_t c, int height, int row);

/* Do the same for digits that keep a gap inside their three columns. They are 2 or 4 rows tall. */
const wchar_t *big_digit_spaced(wchar_t c, int height, int row);

#endif
