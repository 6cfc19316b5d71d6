// SPDX-License-Identifier: GPL-2.0-only
/*
 * Measures the driver, and the kernel's own where that can do the job, on
 * virtual panels. Documentation/performance.md has the method.
 */

#include "console.h"
#include "workload.h"

static struct image frames[30];
static struct panel panels[10];
static int tty;

static void change_clock(void)
{
	image_flip(&image, (struct box){ 48, 8, 32, 16 });
}

static void write_icon(void)
{
	image_flip(&image, (struct box){ 32, 40, 16, 8 });
	start_clock();
	fb_write_rows(fb, &image, 40, 8);
}

static void make_frames(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(frames); i++)
		image_noise(&frames[i]);
}

static void play(int count, int64_t period)
{
	int64_t first = now_ns();

	for (int i = 0; i < count; i++) {
		image = frames[i % ARRAY_SIZE(frames)];
		sleep_until(first + i * period);
		write_frame();
	}
}

static void play_at_60_hz(void)
{
	play(30, 1000 * MS / 60);
}

static void play_ten_times_too_fast(void)
{
	play(100, 32 * MS / 10);
}

static void clear_console(void)
{
	tty = console_open(1);
	image_clear(&image);
	console_paint(tty, &image, 0, "Q");
}

static void print_character(void)
{
	start_clock();
	console_print(tty, "Q");
}

static void change_digit(void)
{
	text[4] ^= 1;
	start_clock();
	set("line0", text);
}

static void count_up(void)
{
	text[4] = (char)('0' + (text[4] - '0' + 1) % 10);
	start_clock();
	set("line0", text);
}

static void rewrite(void)
{
	start_clock();
	set("line0", text);
}

static void change_row(void)
{
	memset(text, *text == 'a' ? 'b' : 'a', 20);
	start_clock();
	set("line0", text);
}

static const struct workload workloads[] = {
	{ "a full frame of noise", noise, write_frame, 32, 1088 },
	{ "the same frame again", NULL, write_frame, 0, 0 },
	{ "one dot changed, whole frame rewritten", change_dot, write_frame, 1, 4 },
	{ "a 32x16 clock changed, whole frame rewritten", change_clock, write_frame, 16, 96 },
	{ "a 16x8 icon, only its rows written", NULL, write_icon, 8, 32 },
	{ "a 16x16 icon through mmap(), no fsync", NULL, map_icon, 16, 64 },
	{ "the last of 30 full frames at 60 Hz", make_frames, play_at_60_hz, 32, 1088 },
	{ "the last of 100, ten times the bus's pace", make_frames, play_ten_times_too_fast, 32,
	  1088 },
	{ "one console character", clear_console, print_character, 8, 32 },
};

static void compare(int upstream)
{
	open_panel(panels, "spi-128x64", upstream);
	map = fb_map();
	for (size_t i = 0; i < ARRAY_SIZE(workloads); i++)
		measure(&workloads[i], upstream ? "upstream" : "st7920", 150 * MS);

	if (!upstream)
		close_panel();
}

static void measure_on(const char *rig, struct workload workload)
{
	open_panel(panels, rig, false);
	if (*text)
		set("line0", text);
	measure(&workload, "st7920", 150 * MS);
	close_panel();
}

static void others(void)
{
	measure_on("spi-128x64-800khz",
		   (struct workload){ "a full frame at 800 kHz", noise, write_frame, 32, 1088 });
	measure_on("spi-128x64-gaps",
		   (struct workload){ "a full frame, nine clocks a byte", noise, write_frame, 32,
				      1088 });
	measure_on("gpio8-128x64",
		   (struct workload){ "a full frame, 8-bit bus", noise, write_frame, 32, 1088 });
	measure_on("gpio4-128x64",
		   (struct workload){ "a full frame, 4-bit bus", noise, write_frame, 32, 1088 });

	snprintf(text, sizeof(text), "12:34");
	measure_on("spi-128x64",
		   (struct workload){ "one digit of text", NULL, change_digit, 1, 3 });
	measure_on("gpio8-20x4",
		   (struct workload){ "20 characters, ST7066 on 8 bits", NULL, change_row, 1, 21 });

	snprintf(text, sizeof(text), "12:30 Żółć");
	measure_on("spi-128x64",
		   (struct workload){ "the same drawn row again", NULL, rewrite, 0, 0 });
	measure_on("gpio8-20x4",
		   (struct workload){ "the same loaded letters again", NULL, rewrite, 0, 0 });
	*text = '\0';
}

/* How many rows of dots differ depends on the digits, so this counts through all ten. */
static void drawn_digits(const char *rig, const char *where)
{
	double sum = 0, worst = 0;

	snprintf(text, sizeof(text), "12:30 Żółć");
	open_panel(panels, rig, false);
	set("font", small ? "small" : "large");
	set("line0", text);

	for (int i = 0; i < 10; i++) {
		struct result result;

		settle();
		count_up();
		result = finish(150 * MS);
		ASSERT(glass_becomes(expected(), 0));
		sum += result.ms;
		worst = result.ms > worst ? result.ms : worst;
	}

	printf("One digit %s, on %s: %.2f ms on average, %.2f ms at worst.\n", where, rig, sum / 10,
	       worst);
	close_panel();
	*text = '\0';
}

static void idle(const char *rig)
{
	double off, on;
	long wakeups;

	open_panel(panels, rig, false);
	write_frame();
	settle();

	wakeups = counter("wakeups");
	start_clock();
	off = finish(100000 * MS).cpu_ms;
	wakeups = counter("wakeups") - wakeups;

	set("refresh_interval_ms", "10000");
	start_clock();
	on = finish(100000 * MS).cpu_ms;

	/* Over 100 s, a millisecond is a thousandth of a per cent. */
	printf("Idle on %s: the refresh takes %.2f%% of the bus and %.3f%% of the CPU. ", rig,
	       (double)(state()->busy_ns - before.busy_ns) / MS / 1000, (on - off) / 1000);
	printf("With it off: %ld wake-ups in 100 s.\n", wakeups);
	close_panel();
}

static void many(int count)
{
	double ms = 0, cpu_ms;
	int fds[ARRAY_SIZE(panels)];

	for (int i = 0; i < count; i++) {
		open_panel(&panels[i], format("spi-128x64-copy%d", i), false);
		fds[i] = fb;
	}

	start_clock();
	for (int i = 0; i < count; i++)
		fb_write_rows(fds[i], &image, 0, image.height);
	cpu_ms = finish(150 * MS).cpu_ms;

	for (int i = 0; i < count; i++) {
		double took;

		panel = &panels[i];
		fb = fds[i];
		took = (double)(state()->changed_ns - start) / MS;
		ms = took > ms ? took : ms;
		ASSERT(glass_becomes(expected(), 0));
		close_panel();
	}

	printf("A full frame on %d at once: all right after %.2f ms, %.2f ms of CPU for each.\n",
	       count, ms, cpu_ms / count);
}

int main(int argc, char **argv)
{
	setvbuf(stdout, NULL, _IOLBF, 0);
	srandom(7920);

	print_heading();
	panel_find(panels, "spi-128x64");
	if (argc > 1 && !strcmp(argv[1], "slow")) {
		slow_host();
		return 0;
	}

	sim("count-cpu 1");

	/* In a child, whose mapping ends with it. */
	join_child(start_child(compare, false));
	others();
	character_lcds();

	putchar('\n');
	drawn_digits("spi-128x64", "in a drawn row");
	drawn_digits("spi-128x64-800khz", "in a drawn row");
	small = true;
	drawn_digits("spi-128x64", "in the small font");
	small = false;
	idle("spi-128x64");
	idle("gpio4-128x64");
	many(1);
	many(ARRAY_SIZE(panels));

	/* Last, as no DRM driver can be unbound safely once this one has been. */
	putchar('\n');
	print_heading();
	load_upstream_driver();
	compare(true);

	return 0;
}
