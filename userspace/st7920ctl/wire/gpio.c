// SPDX-License-Identifier: GPL-2.0-only
/* Drives GPIOs as outputs, for st7920ctl wiretest. */

#include <errno.h>
#include <string.h>

#include "util/file.h"
#include "wire/gpio.h"

static int line_count;

/* Whether to read a GPIO after a write: on a Pi 5, only that flushes the write through PCIe. */
static bool posted;

static bool open_chip(const char *path, GError **error)
{
	if (chip_open(path))
		return true;
	if (errno == EACCES)
		return fail(error, "%s: permission denied; use sudo, or join the group gpio", path);

	return fail_errno(error, "%s", path);
}

/* Open the GPIO chip of a Raspberry Pi's header: the pin controller's, whatever its number. */
static bool open_header(GError **error)
{
	g_auto(GStrv) chips = find_paths("/dev", "gpiochip*");

	for (char **chip = chips; *chip; chip++) {
		if (!open_chip(*chip, error))
			return false;
		if (g_str_has_prefix(chip_label(), "pinctrl-"))
			return true;
	}

	return fail(error, "cannot tell which GPIO chip has the pins; name it with --chip");
}

bool gpio_take(const char *chip, const unsigned int *lines, int count, unsigned int levels,
	       GError **error)
{
	g_autofree char *path = chip ? g_canonicalize_filename(chip, "/dev") : NULL;

	if (!(path ? open_chip(path, error) : open_header(error)))
		return false;

	for (int i = 0; i < count; i++) {
		const char *user;

		for (int j = 0; j < i; j++)
			if (lines[j] == lines[i])
				return fail_as(error, CTL_USAGE, "GPIO %u is given twice",
					       lines[i]);

		if (!chip_line_user(lines[i], &user))
			return fail(error, "%s has no GPIO %u", chip_label(), lines[i]);
		if (user)
			return fail(error, "GPIO %u is in use by '%s'; %s", lines[i], user,
				    "take what uses it out of config.txt, and reboot");
	}

	line_count = count;
	posted = !strcmp(chip_label(), "pinctrl-rp1");

	return chip_request(lines, count, levels) ||
	       fail_errno(error, "cannot get the use of the GPIOs");
}

bool gpio_set(unsigned int levels, GError **error)
{
	return (chip_write(levels, line_count) && (!posted || chip_read())) ||
	       fail_errno(error, "cannot set the GPIOs");
}
