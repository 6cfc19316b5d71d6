/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_GPIO_H
#define CTL_GPIO_H

#include "util/error.h"
#include "wire/chip.h"

/*
 * Request GPIO @lines as outputs that start at @levels, a bit for each in the order given. With no
 * @chip, use the chip of the Pi's header. Fail if a line is in use.
 */
bool gpio_take(const char *chip, const unsigned int *lines, int count, unsigned int levels,
	       GError **error);

/* Set the lines from gpio_take() to @levels, a bit for each. */
bool gpio_set(unsigned int levels, GError **error);

#endif
