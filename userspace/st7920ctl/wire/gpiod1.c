// SPDX-License-Identifier: GPL-2.0-only
/* Implements chip.h with libgpiod 1.6, as in Debian 12. */

#include <gpiod.h>

#include "wire/chip.h"

static struct gpiod_chip *chip;
static struct gpiod_line_bulk bulk;

bool chip_open(const char *path)
{
	if (chip)
		gpiod_chip_close(chip);
	chip = gpiod_chip_open(path);

	return chip;
}

const char *chip_label(void)
{
	return gpiod_chip_label(chip);
}

bool chip_line_user(unsigned int line, const char **user)
{
	struct gpiod_line *info = gpiod_chip_get_line(chip, line);

	*user = info && gpiod_line_is_used(info) ? gpiod_line_consumer(info) ?: "the kernel" : NULL;

	return info;
}

static const int *values_of(unsigned int levels, int count)
{
	static int values[MAX_LINES];

	for (int i = 0; i < count; i++)
		values[i] = (int)(levels >> i & 1);

	return values;
}

bool chip_request(const unsigned int *lines, int count, unsigned int levels)
{
	return !gpiod_chip_get_lines(chip, (unsigned int *)lines, count, &bulk) &&
	       !gpiod_line_request_bulk_output(&bulk, "st7920ctl", values_of(levels, count));
}

bool chip_write(unsigned int levels, int count)
{
	return !gpiod_line_set_value_bulk(&bulk, values_of(levels, count));
}

bool chip_read(void)
{
	int values[MAX_LINES];

	return !gpiod_line_get_value_bulk(&bulk, values);
}
