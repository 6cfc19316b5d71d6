// SPDX-License-Identifier: GPL-2.0-only
/*
 * The job of an emulated Raspberry Pi. The panel's model is on the host there,
 * so this prints what the glass should show, for tools/sim/replay to compare.
 */

#include <fcntl.h>
#include <linux/gpio.h>
#include <string.h>
#include <sys/ioctl.h>

#include "console.h"

static void say(const char *line)
{
	ASSERT(!write_file("/dev/kmsg", format("<1>%s\n", line)));
}

static void compare_on_host(const char *name, const struct glass *expected)
{
	for (int y = 0; y < expected->height; y++) {
		char hex[GLASS_WIDTH / 4 + 1] = "";

		for (int x = 0; x < expected->width; x += 4) {
			const unsigned char *dot = &expected->dot[y][x];

			sprintf(hex + x / 4, "%x",
				dot[0] << 3 | dot[1] << 2 | dot[2] << 1 | dot[3]);
		}
		say(format("@row %d %s", y, hex));
	}
	say(format("@scene %s", name));
}

static long rounds;

/* Wait for the driver's next round, and then compare. */
static void expect_on_host(const char *name, const struct glass *expected)
{
	long bytes = -1;

	/* These guests run in real time, on a host that may be busy. */
	for (int i = 0; i < 300 && counter("updates") + counter("refreshes") == rounds; i++)
		sleep_ns(100 * MS);
	for (int calm = 0; calm < 3; sleep_ns(300 * MS)) {
		calm = bytes == counter("bytes") ? calm + 1 : 0;
		bytes = counter("bytes");
	}
	rounds = counter("updates") + counter("refreshes");

	compare_on_host(name, expected);
}

/* Send bytes as a program does that toggles CS, SID and SCLK itself. */
static void toggle(int lines, unsigned int sync, const char *bytes)
{
	for (const unsigned char *byte = (const unsigned char *)bytes; *byte; byte++) {
		unsigned int bits = sync << 16 | (*byte & 0xf0) << 8 | (*byte & 0x0f) << 4;

		for (int edge = 0; edge < 2 * 24; edge++) {
			struct gpio_v2_line_values values = {
				.bits = 1 | (bits >> (23 - edge / 2) & 1) << 1 | edge % 2 << 2,
				.mask = 7,
			};

			ASSERT(!ioctl(lines, GPIO_V2_LINE_SET_VALUES_IOCTL, &values));
		}
	}
}

static void borrow(char **pins)
{
	struct gpio_v2_line_request request = {
		.num_lines = 3,
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
	};
	static struct panel lent = {
		.graphics = true, .width = 128, .height = 64, .rows = 4,
		.cell_width = CELL_WIDTH, .cell_height = CELL_HEIGHT,
	};

	panel = &lent;
	for (int i = 0; i < 3; i++)
		request.offsets[i] = strtol(pins[i], NULL, 10);
	ASSERT(!ioctl(open("/dev/gpiochip0", O_RDWR), GPIO_V2_GET_LINE_IOCTL, &request));
	toggle(request.fd, 0xf8, "\x30\x30\x0c\x01\x06\x80");
	toggle(request.fd, 0xfa, "Borrowed");
	compare_on_host("lent", glass_of_text("Borrowed"));
}

/* The console comes back by itself, so the same text makes the same @glass. */
static void lend_and_take_back(char **pins, const struct glass *glass)
{
	char text[256];

	snprintf(text, sizeof(text), "%s", get("text"));
	run("st7920ctl lend --pins pi-job borrow %s %s %s", pins[0], pins[1], pins[2]);

	rounds = 0;
	set("text", text);
	expect_on_host("taken-back", glass);
}

static void graphics(struct glass *glass)
{
	int fb = open(panel->fb, O_RDWR), tty = console_open(1);
	struct box box = { 37, 27, 21, 9 };
	static struct image image;
	long bytes;

	sleep_ns(500 * MS);
	image_noise(&image);
	fb_show(&image);
	expect_on_host("frame", glass_of(&image));

	bytes = counter("bytes");
	image_flip(&image, box);
	fb_write_rows(fb, &image, box.y, box.height);
	expect_on_host("partial-update", glass_of(&image));
	ASSERT(counter("bytes") - bytes <= box.height * 6 + 1);

	console_print(tty, "\033c\033[?25l\n\n\n\n$ uname\nLinux");
	image_clear(&image);
	console_paint(tty, &image, 4, "$ uname");
	console_paint(tty, &image, 5, "Linux");
	*glass = *glass_of(&image);
	expect_on_host("fbcon", glass);
}

/* With the GPIOs of CS, SID and SCLK as its arguments, this also lends them to itself. */
int main(int argc, char **argv)
{
	static struct panel pi = { .lcd = "/sys/class/st7920/lcd0", .fb = "/dev/fb0" };
	const char *text;
	struct glass glass;

	if (argc == 5) {
		borrow(argv + 2);
		return 0;
	}

	panel = &pi;
	for (int i = 0; i < 100 && !exists(pi.lcd); i++)
		sleep_ns(100 * MS);

	pi.graphics = exists(pi.fb);
	pi.columns = (int)strtol(get("columns"), NULL, 10);
	pi.rows = (int)strtol(get("rows"), NULL, 10);
	pi.cell_width = pi.graphics ? CELL_WIDTH : LCD_CELL_WIDTH;
	pi.cell_height = pi.graphics ? CELL_HEIGHT : LCD_CELL_HEIGHT;
	pi.width = pi.columns * pi.cell_width;
	pi.height = pi.rows * pi.cell_height;
	set("refresh_interval_ms", "0");

	glass_clear(&glass);
	if (pi.graphics)
		graphics(&glass);

	text = pi.graphics ? "Hello, Pi\n中文" : "Hello, Pi\n21.5°C\nthird\nfourth";
	run("echo '%s' >%s/text", text, pi.lcd);
	glass_write(&glass, 0, text);
	expect_on_host("text", &glass);

	set("line0", "Hello, Pj");
	glass_write(&glass, 0, "Hello, Pi");
	glass_write(&glass, 0, "Hello, Pj");
	expect_on_host("one-letter", &glass);

	set("refresh", "1");
	expect_on_host("refresh", &glass);

	if (argc == 4)
		lend_and_take_back(argv + 1, &glass);

	run("! dmesg | grep -F -f /share/reports");
	say("@end");

	return 0;
}
