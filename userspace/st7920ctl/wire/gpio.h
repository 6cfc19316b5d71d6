/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_GPIO_H
#define CTL_GPIO_H

#include "util/error.h"

#define MAX_LINES	12

/*
 * Takes these lines as outputs that start at @levels, a bit for each in the
 * order given. With no @chip, takes the one of the pin header. Fails if
 * a line is in use.
 */
bool gpio_take(const char *chip, const unsigned int *lines, int count, unsigned int levels,
	       GError **error);
bool gpio_set(unsigned int levels, GError **error);

/* What differs between libgpiod 1 and 2. Each returns false, with errno set, if it fails. */
bool chip_open(const char *path);
const char *chip_label(void);
bool chip_line_user(unsigned int line, const char **user); /* NULL if it is free */
bool chip_request(const unsigned int *lines, int count, unsigned int levels);
bool chip_write(unsigned int levels, int count);
bool chip_read(void);

#endif
