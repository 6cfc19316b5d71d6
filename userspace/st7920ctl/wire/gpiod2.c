// SPDX-License-Identifier: GPL-2.0-only
/* Implements chip.h with libgpiod 2, as in Debian 13. Its objects live until the program ends. */

#include <gpiod.h>

#include "wire/chip.h"

static struct gpiod_chip *chip;
static struct gpiod_line_request *request;

bool chip_open(const char *path)
{
	if (chip)
		gpiod_chip_close(chip);
	chip = gpiod_chip_open(path);

	return chip;
}

const char *chip_label(void)
{
	struct gpiod_chip_info *info = gpiod_chip_get_info(chip);

	return info ? gpiod_chip_info_get_label(info) : "";
}

bool chip_line_user(unsigned int line, const char **user)
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info(chip, line);

	*user = NULL;
	if (info && gpiod_line_info_is_used(info))
		*user = gpiod_line_info_get_consumer(info) ?: "the kernel";

	return info;
}

static enum gpiod_line_value value_of(unsigned int levels, int index)
{
	return levels >> index & 1 ? GPIOD_LINE_VALUE_ACTIVE : GPIOD_LINE_VALUE_INACTIVE;
}

bool chip_request(const unsigned int *lines, int count, unsigned int levels)
{
	struct gpiod_request_config *owner = gpiod_request_config_new();
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *config = gpiod_line_config_new();

	if (!owner || !settings || !config ||
	    gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_OUTPUT))
		return false;

	for (int i = 0; i < count; i++)
		if (gpiod_line_settings_set_output_value(settings, value_of(levels, i)) ||
		    gpiod_line_config_add_line_settings(config, &lines[i], 1, settings))
			return false;

	gpiod_request_config_set_consumer(owner, "st7920ctl");
	request = gpiod_chip_request_lines(chip, owner, config);

	return request;
}

bool chip_write(unsigned int levels, int count)
{
	enum gpiod_line_value values[MAX_LINES];

	for (int i = 0; i < count; i++)
		values[i] = value_of(levels, i);

	return !gpiod_line_request_set_values(request, values);
}

bool chip_read(void)
{
	enum gpiod_line_value values[MAX_LINES];

	return !gpiod_line_request_get_values(request, values);
}
