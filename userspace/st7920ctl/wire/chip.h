/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_CHIP_H
#define CTL_CHIP_H

#include <stdbool.h>

/*
 * One GPIO chip, through libgpiod 1 or 2. A function that fails returns false, with errno set.
 * In @levels, bit N is the level of the Nth line that was requested.
 */

#define MAX_LINES	12

/* Open the GPIO chip at @path, and close any earlier one. */
bool chip_open(const char *path);

/* Return the open chip's label, such as "pinctrl-rp1". */
const char *chip_label(void);

/* Set *@user to the name of a line's consumer, or to NULL if the line is free. */
bool chip_line_user(unsigned int line, const char **user);

/* Request @count lines as outputs that start at @levels. */
bool chip_request(const unsigned int *lines, int count, unsigned int levels);

/* Set the @count requested lines to @levels. */
bool chip_write(unsigned int levels, int count);

/* Read the requested lines and discard the values, which flushes delayed writes. */
bool chip_read(void);

#endif
