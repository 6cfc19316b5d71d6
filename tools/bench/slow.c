// SPDX-License-Identifier: GPL-2.0-only
/* A host of 8 ns an instruction: idle, with four busy processes, and with a slow SPI clock. */

#include <unistd.h>

#include "console.h"
#include "windows.h"
#include "workload.h"

#define BUSY_PROCESSES	4
#define ROWS		8

static int tty, lines;

/* Rows that differ in every cell, so that a scroll changes all of them. */
static const char *console_row(int line)
{
	static char row[16];

	for (size_t i = 0; i < sizeof(row) - 1; i++)
		row[i] = (char)('!' + (line * 17 + i * 5) % 94);

	return row;
}

static void fill_console(void)
{
	tty = console_open(1);
	for (int i = 0; i < ROWS; i++)
		console_print(tty, format("\n%s", console_row(lines++)));

	image_clear(&image);
	for (int i = 0; i < ROWS; i++)
		console_paint(tty, &image, i, console_row(lines - ROWS + 1 + i));
}

static void scroll_console(void)
{
	const char *row = format("\n%s", console_row(lines++));

	start_clock();
	console_print(tty, row);
}

static const struct workload workloads[] = {
	{ "the same frame again", NULL, write_frame, 0, 0 },
	{ "one dot changed, whole frame rewritten", change_dot, write_frame, 1, 4 },
	{ "a 16x16 icon through mmap(), no fsync", NULL, map_icon, 16, 64 },
	{ "a full frame of noise", noise, write_frame, 32, 1088 },
	{ "a console scroll", fill_console, scroll_console, 32, 1088 },
};

static int window;

static void write_window(void)
{
	char pbm[PBM_BYTES];
	size_t len = image_to_pbm(&image, pbm);

	start_clock();
	ASSERT(write(window, pbm, len) == (ssize_t)len);
}

static void open_window(void)
{
	close(window);
	window = window_open(false);
	change_dot();
}

/* The framebuffer keeps the picture as it is now. */
static void cover_with_window(void)
{
	open_window();
	write_window();
	change_dot();
}

static void close_window(void)
{
	start_clock();
	close(window);
	window = -1;
}

static void do_nothing(void)
{
	start_clock();
}

static void measure_windows(void)
{
	static const struct workload in_a_window[] = {
		{ "a window comes, and one dot differs", open_window, write_window, 1, 4 },
		{ "one dot changed in a window", change_dot, write_window, 1, 4 },
		{ "a window goes, and one dot differs", cover_with_window, close_window, 1, 4 },
		{ "nothing at all", NULL, do_nothing, 0, 0 },
	};

	window = -1;
	for (size_t i = 0; i < ARRAY_SIZE(in_a_window); i++)
		measure(&in_a_window[i], "st7920", 1000 * MS);
}

static void spin(int unused)
{
	(void)unused;
	for (;;)
		continue;
}

static void measure_all(const char *driver, const char *host, int64_t wait_ns)
{
	printf("| %s |\n", host);
	for (size_t i = 0; i < ARRAY_SIZE(workloads); i++)
		measure(&workloads[i], driver, wait_ns);
}

static void each_host(int upstream)
{
	const char *driver = upstream ? "upstream" : "st7920";
	static struct panel slot;
	int busy[BUSY_PROCESSES];

	open_panel(&slot, "spi-128x64", upstream);
	map = fb_map();

	/* The kernel is still tidying up after the last panel. */
	sleep_ns(10000 * MS);
	measure_all(driver, "Idle", 1000 * MS);
	if (!upstream)
		measure_windows();

	sim("clock-percent 40");
	measure_all(driver, "SPI at 40% of its clock", 1000 * MS);
	sim("clock-percent 100");

	for (int i = 0; i < BUSY_PROCESSES; i++)
		busy[i] = start_child(spin, 0);
	measure_all(driver, "Four busy processes, which the CPU time includes", 500 * MS);
	for (int i = 0; i < BUSY_PROCESSES; i++)
		stop_child(busy[i]);

	if (!upstream)
		close_panel();
}

void slow_host(void)
{
	static const struct workload frame = {
		"a full frame, 4-bit bus", noise, write_frame, 32, 1088
	};
	static struct panel slot;

	sim("count-cpu 8");
	open_panel(&slot, "gpio4-128x64", false);
	measure(&frame, "st7920", 1000 * MS);
	close_panel();

	/* In a child, whose mapping ends with it. */
	join_child(start_child(each_host, false));
	load_upstream_driver();
	each_host(true);
}
