// SPDX-License-Identifier: GPL-2.0-only
/* The same program on a 20x4 LCD, under this driver and under the kernel's hd44780. */

#include <fcntl.h>

#include "measure.h"

static char screen[4 * 21];

static struct glass *expected_rows(void)
{
	return glass_of_text(screen);
}

/* As such programs do: each row after its position. */
static void redraw(int fd)
{
	char stream[128], *end = stream;

	for (int row = 0; row < 4; row++)
		end += sprintf(end, "\033[Lx0y%d;%.20s", row, screen + 21L * row);

	start_clock();
	ASSERT(write(fd, stream, end - stream) == end - stream);
}

static void measure_rows(int fd, const char *bus, const char *driver, bool whole)
{
	struct result worst = { .right = true };

	for (int i = 0; i <= REPEATS; i++) {
		for (int at = 0; at < 83 && (whole || !i); at++)
			screen[at] = (char)(at % 21 == 20 ? '\n' : 'a' + (at + i) % 26);
		screen[4] = (char)('0' + i);

		settle();
		redraw(fd);
		if (!i)
			continue;

		keep_worst(&worst, finish(150 * MS));
		worst.right &= glass_becomes(expected_rows(), 0);
	}

	print(format("%s, %s", whole ? "a whole 20x4" : "one digit of a 20x4", bus), driver, worst,
	      0);
}

static void measure_both(const char *node, const char *bus, const char *driver)
{
	int fd = open(node, O_WRONLY);

	ASSERT(fd >= 0);
	measure_rows(fd, bus, driver, true);
	measure_rows(fd, bus, driver, false);
	close(fd);
}

static void compare(const char *bus, const char *ours, const char *theirs)
{
	static struct panel lcd;
	const char *device = strstr(theirs, "pcf857x") ? "auxdisplay" : "display";

	panel_find(&lcd, ours);
	bind_panel();
	set("refresh_interval_ms", "0");
	measure_both(panel->stream, bus, "st7920");
	unbind_panel();
	CHECK(!state()->breaches, "%s", state()->first_breach);

	panel_find(&lcd, theirs);
	if (strstr(theirs, "pcf857x"))
		run("modprobe gpio-pcf857x; echo %s >/sys/bus/i2c/drivers/pcf857x/bind",
		    basename(panel->device));
	run("modprobe hd44780; echo %s:%s >/sys/bus/platform/drivers/hd44780/bind", theirs, device);
	measure_both("/dev/lcd", bus, "hd44780");
	run("rmmod hd44780");
}

void character_lcds(void)
{
	compare("4-bit bus", "gpio4-20x4", "gpio4-20x4-hd44780");
	compare("I2C at 100 kHz", "i2c-20x4", "i2c-20x4-pcf857x");
	compare("I2C at 400 kHz", "i2c-20x4-400k", "i2c-20x4-pcf857x+400k");
}
