/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_CHIP_H
#define CTL_CHIP_H

#include <stdbool.h>

#define MAX_LINES	12

/* What differs between libgpiod 1 and 2. Each returns false, with errno set, if it fails. */
bool chip_open(const char *path);
const char *chip_label(void);
bool chip_line_user(unsigned int line, const char **user); /* NULL if it is free */
bool chip_request(const unsigned int *lines, int count, unsigned int levels);
bool chip_write(unsigned int levels, int count);
bool chip_read(void);

#endif
