// SPDX-License-Identifier: GPL-2.0-only
/* Output lines for the wire test. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "commands/cli/options.h"
#include "util/file.h"
#include "wire/gpio.h"

static int line_count;

/* A Pi 5 has its GPIOs behind PCIe, where a write can be delayed until a line is read. */
static bool posted;

static void open_chip(const char *path)
{
	if (chip_open(path))
		return;
	if (errno == EACCES)
		errx(EXIT_FAILURE, "%s: permission denied; use sudo, or join the group gpio", path);

	err(EXIT_FAILURE, "%s", path);
}

/* A Raspberry Pi's header is on the chip of its pin controller, whatever number that has. */
static void open_header(void)
{
	g_auto(GStrv) chips = find_paths("/dev", "gpiochip*");

	for (char **chip = chips; *chip; chip++) {
		open_chip(*chip);
		if (g_str_has_prefix(chip_label(), "pinctrl-"))
			return;
	}

	errx(EXIT_FAILURE, "cannot tell which GPIO chip has the pins; name it with --chip");
}

void gpio_take(const char *chip, const unsigned int *lines, int count, unsigned int levels)
{
	if (chip) {
		g_autofree char *path = g_canonicalize_filename(chip, "/dev");

		open_chip(path);
	} else {
		open_header();
	}

	for (int i = 0; i < count; i++) {
		const char *user;

		for (int j = 0; j < i; j++)
			if (lines[j] == lines[i])
				usage_error("GPIO %u is given twice", lines[i]);

		if (!chip_line_user(lines[i], &user))
			errx(EXIT_FAILURE, "%s has no GPIO %u", chip_label(), lines[i]);
		if (user)
			errx(EXIT_FAILURE,
			     "GPIO %u is in use by '%s'; take what uses it out of config.txt, and reboot",
			     lines[i], user);
	}

	line_count = count;
	posted = !strcmp(chip_label(), "pinctrl-rp1");
	if (!chip_request(lines, count, levels))
		err(EXIT_FAILURE, "cannot get the use of the GPIOs");
}

void gpio_set(unsigned int levels)
{
	if (!chip_write(levels, line_count) || (posted && !chip_read()))
		err(EXIT_FAILURE, "cannot set the GPIOs");
}
