// SPDX-License-Identifier: GPL-2.0-only
/*
 * st7920ctl wiretest: shows a test pattern by driving the GPIOs directly. It shares no code with
 * the driver, sends more slowly than the data sheet allows, and never raises RW.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands/cli/options.h"
#include "commands/commands.h"
#include "util/match.h"
#include "wire/gpio.h"

#define BYTE_US		100
#define CLEAR_US	10000
#define POWER_UP_US	50000

/* The bit of each line in a mask of GPIO levels. On a serial bus, RS is CS and the data is SID. */
#define LINE_E		1U
#define LINE_RS		2U
#define DATA_SHIFT	2

static int data_lines;
static unsigned int held_high;

/* Set the GPIOs, and hold them for over a microsecond. That is too short to sleep, so spin. */
static void set_lines(unsigned int levels)
{
	GError *error = NULL;
	gint64 until;

	if (!gpio_set(levels | held_high, &error))
		die(error);

	for (until = g_get_monotonic_time() + 2; g_get_monotonic_time() < until;)
		;
}

static void pulse(bool rs, unsigned int data)
{
	unsigned int levels = (rs ? LINE_RS : 0) | data << DATA_SHIFT;

	set_lines(levels);
	set_lines(levels | LINE_E);
	set_lines(levels);
}

static void send(bool rs, unsigned int byte)
{
	unsigned int frame = (rs ? 0xfa : 0xf8) << 16 | (byte & 0xf0) << 8 | (byte & 0x0f) << 4;

	if (data_lines == 8) {
		pulse(rs, byte);
	} else if (data_lines == 4) {
		pulse(rs, byte >> 4);
		pulse(rs, byte & 0x0f);
	} else {
		for (int bit = 23; bit >= 0; bit--)
			pulse(true, frame >> bit & 1);
	}
	g_usleep(BYTE_US);
}

static void start(unsigned int function, bool graphics)
{
	g_usleep(POWER_UP_US);
	for (int i = 0; i < 4; i++) {
		if (data_lines == 4)
			pulse(false, i < 3 ? 3 : 2);
		else
			send(false, function);
		g_usleep(CLEAR_US);
	}

	/* Turn graphics off. Send it twice, as the first only selects the extended instructions. */
	for (int i = 0; graphics && i < 2; i++)
		send(false, function | 0x04);

	send(false, function);
	send(false, 0x0c);	/* Display Control: on */
	send(false, 0x01);	/* Display Clear */
	g_usleep(CLEAR_US);
	send(false, 0x06);	/* Entry Mode Set: to the right */
}

static void send_text(unsigned int address, const char *text, int columns)
{
	send(false, 0x80 | address);
	for (int i = 0; i < columns; i++)
		send(true, *text ? *text++ : ' ');
}

/* Show a row of text above a chequerboard, whose bytes drive every data line high and low. */
static void test_panel(unsigned int function, int width, int height)
{
	start(function, true);
	send_text(0, "wiretest OK", width / 16 * 2);

	send(false, function | 0x04);
	for (int y = 0; y < height; y++) {
		send(false, 0x80 | y % 32);
		send(false, 0x80 | y / 32 * 8);
		for (int x = 0; x < (width + 15) / 16 * 2; x++)
			send(true, y < 16 ? 0 : y / 4 % 2 ? 0x0f : 0xf0);
	}
	send(false, function | 0x06);
}

static void test_character_lcd(unsigned int function, int columns, int rows)
{
	start(function | 0x08, false);
	for (int row = 0; row < rows; row++)
		send_text(row % 2 * 0x40 + row / 2 * columns,
			  row ? "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcd" : "wiretest OK",
			  columns);
}

static void read_size(const char *size, int *width, int *height)
{
	if (parse_size(size, width, height) && *width >= 8 && *width <= 256 &&
	    ((*height == 64 && *width == 128) || (*height == 32 && *width >= 16) ||
	     ((*height == 2 || *height == 4) && *width * *height <= 80)))
		return;

	usage_error("--size must be 128x64, Nx32, or characters such as 20x4; not '%s'", size);
}

static unsigned int pin(const char *option, const char *given, const char *fallback)
{
	return parse_number(option, given ?: fallback, 0, 1023);
}

bool command_wiretest(int argc, char **argv, GError **error)
{
	static char *chip, *size, *sclk, *sid, *cs, *data, *rs, *enable, *rw, *reset;
	const GOptionEntry options[] = {
		{ "size", 0, 0, G_OPTION_ARG_STRING, &size, "Dots or characters (128x64)", "WxH" },
		{ "sclk", 0, 0, G_OPTION_ARG_STRING, &sclk, "Serial: E (11)", "GPIO" },
		{ "sid", 0, 0, G_OPTION_ARG_STRING, &sid, "Serial: RW (10)", "GPIO" },
		{ "cs", 0, 0, G_OPTION_ARG_STRING, &cs, "Serial: RS (8)", "GPIO" },
		{ "data", 0, 0, G_OPTION_ARG_STRING, &data, "Parallel: DB4-7 or DB0-7", "A,B,..." },
		{ "rs", 0, 0, G_OPTION_ARG_STRING, &rs, "Parallel: RS (20)", "GPIO" },
		{ "enable", 0, 0, G_OPTION_ARG_STRING, &enable, "Parallel: E (21)", "GPIO" },
		{ "rw", 0, 0, G_OPTION_ARG_STRING, &rw, "Parallel: RW, which is held low", "GPIO" },
		{ "reset", 0, 0, G_OPTION_ARG_STRING, &reset, "RST, which is held high", "GPIO" },
		{ "chip", 0, 0, G_OPTION_ARG_FILENAME, &chip, "Another GPIO chip", "NAME" },
		G_OPTION_ENTRY_NULL
	};
	g_auto(GStrv) numbers = NULL;
	unsigned int lines[MAX_LINES];
	int count = 0, width, height;

	parse_options(&argc, &argv, options);
	read_size(size ?: "128x64", &width, &height);
	if (data ? sclk || sid || cs : rs || enable || rw)
		usage_error("use either --sclk, --sid and --cs, or --data, --rs and --enable");
	if (!data && height <= 4)
		usage_error("a character LCD has a parallel bus; give its pins with --data");

	numbers = g_strsplit(data ?: sid ?: "10", ",", 0);
	data_lines = (int)g_strv_length(numbers);
	if (data ? data_lines != 4 && data_lines != 8 : data_lines != 1)
		usage_error(data ? "--data needs 4 or 8 pins" : "--sid needs one pin");

	lines[count++] = data ? pin("--enable", enable, "21") : pin("--sclk", sclk, "11");
	lines[count++] = data ? pin("--rs", rs, "20") : pin("--cs", cs, "8");
	for (int i = 0; i < data_lines; i++)
		lines[count++] = pin(data ? "--data" : "--sid", numbers[i], NULL);
	if (rw)
		lines[count++] = pin("--rw", rw, NULL);
	if (reset) {
		held_high = 1U << count;
		lines[count++] = pin("--reset", reset, NULL);
	}
	if (!gpio_take(chip, lines, count, held_high, error))
		return false;

	if (height <= 4)
		test_character_lcd(data_lines == 4 ? 0x20 : 0x30, width, height);
	else
		test_panel(data_lines == 4 ? 0x20 : 0x30, width, height);

	printf("The panel should now say \"wiretest OK\" above %s.\n"
	       "If it does, the wiring is good, and 'st7920ctl doctor' checks the set-up.\n"
	       "If not, check PSB, the contrast, the supply and each wire.\n",
	       height <= 4 ? "digits and letters" : "an even chequerboard");

	return true;
}
