// SPDX-License-Identifier: GPL-2.0-only
/* A host that is like a real Pi: with a shared bus, other work to do, and a coarse clock. */

#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <sched.h>
#include <string.h>
#include <sys/ioctl.h>

#include "test.h"

#define OLED_ADDRESS	0x3c
#define SECOND		(1000 * MS)

static struct glass scene;

static void feed_an_oled(int unused)
{
	static const char frame[1024];
	int fd = open(format("/dev/i2c-%ld", strtol(basename(panel->device), NULL, 10)), O_RDWR);

	(void)unused;
	ASSERT(!ioctl(fd, I2C_SLAVE, OLED_ADDRESS));
	for (;;)
		ASSERT(write(fd, frame, sizeof(frame)) == sizeof(frame));
}

/* Takes the CPU from the worker for 5 ms, just after it has begun to send. */
static void preempt(int unused)
{
	struct sched_param high = { .sched_priority = 50 };

	(void)unused;
	ASSERT(!sched_setscheduler(0, SCHED_FIFO, &high));
	for (;;) {
		unsigned int bytes = state()->bytes;

		sleep_ns(MS / 10);
		if (state()->bytes != bytes)
			for (int64_t end = now_ns() + 5 * MS; now_ns() < end;)
				continue;
	}
}

static void expect_no_blink(void (*rival)(int))
{
	int child;

	show_scene(&scene);
	expect(&scene);
	quiet();
	ASSERT(!state()->breaches);
	sim("forgive");

	child = start_child(rival, 0);
	set("refresh", "1");
	set("sync", "1");
	stop_child(child);

	note("in one-line mode for %llu us at most", state()->one_line_ns / 1000);
	ASSERT(state()->one_line_ns > 0 && state()->one_line_ns < 3 * MS);
	expect(&scene);
}

TEST(another_client_on_the_bus_causes_no_blink, BACKPACKS "?(-@(400k|1m|secret|cp2112))", BOUND)
{
	sim("oled 1");
	expect_no_blink(feed_an_oled);
}

TEST(a_task_that_preempts_causes_no_blink, "gpio4-@(20x4|40x4)?(-@(grounded|busy))", BOUND)
{
	expect_no_blink(preempt);
}

#define DIVISIBLE	"gpio4-20x4-expander|" BACKPACKS "-@(smbusbytes|short)"

TEST(what_can_blink_is_resynchronised_once_an_interval, DIVISIBLE, BOUND)
{
	unsigned int before;

	show_scene(&scene);
	expect(&scene);
	before = state()->one_lines;
	sleep_ns(50 * SECOND);
	CHECK(state()->one_lines - before <= 7, "%u times", state()->one_lines - before);
	ASSERT(!state()->breaches);

	for (int i = 0; i < 5; i++) {
		sleep_ns(random_below(10000) * MS);
		sim(i % 2 ? "half-byte 0" : "stray 0x34");
		sim("scramble 100");
		sleep_ns(10 * SECOND);
		ASSERT(glass_becomes(&scene, 3 * MS));
	}
	sim("forgive");
}

TEST(the_background_refresh_takes_a_tenth_at_most, EACH_KIND, BOUND)
{
	long refreshes = counter("refreshes");
	unsigned int sweep, bytes;
	int64_t sweep_ns;

	show_scene(&scene);
	quiet();
	sweep_ns = -now_ns();
	set("refresh", "1");
	set("sync", "1");
	sweep_ns += now_ns();
	sweep = settle();

	set("refresh_interval_ms", "1");
	sleep_ns(SECOND);
	bytes = state()->bytes;
	sleep_ns(10 * SECOND);
	bytes = state()->bytes - bytes;

	note("%.1f%% of the time", 100.0 * bytes / sweep * (double)sweep_ns / (10 * SECOND));
	ASSERT(bytes * sweep_ns / sweep <= SECOND || debug_kernel());
	ASSERT(counter("refreshes") > refreshes + 1);
	expect(&scene);
}

TEST(the_refresh_spares_the_cpu_at_the_shortest_delays, "gpio4-128x64", BOUND)
{
	unsigned int cpu_ns;

	show_scene(&scene);
	quiet();
	set("data_delay_us", "1");
	set("command_delay_us", "1");
	set("refresh_interval_ms", "1");
	sleep_ns(300 * MS);

	sim("count-cpu");
	cpu_ns = state()->cpu_ns;
	sleep_ns(2 * SECOND);
	cpu_ns = state()->cpu_ns - cpu_ns;
	note("%.1f%% of the CPU", 100.0 * cpu_ns / (2 * SECOND));
	ASSERT(cpu_ns <= 2 * SECOND / 10 || debug_kernel());

	/* No panel is that fast. */
	unbind_panel();
	sim("forgive");
}

TEST(the_device_tree_can_turn_the_refresh_off, "*-still", BOUND)
{
	ASSERT(!strcmp(get("refresh_interval_ms"), "0\n"));
	show_scene(&scene);
	settle();
	sleep_ns(20 * SECOND);
	ASSERT(settle() == 0);
}

TEST(no_wait_is_short_on_a_coarse_clock, EACH_KIND "|bitbang-*|*-@(busy|posted|gaps)", UNBOUND)
{
	use_clock(COARSE_CLOCK);
	bind_panel();
	for (int i = 0; i < (quick_run() ? 1 : 5); i++) {
		show_scene(&scene);
		set("refresh", "1");
		set("sync", "1");
		expect(&scene);
	}
}

TEST(no_transfer_is_longer_than_the_fifo_of_a_pi_5, MAIN "|spi-256x32", BOUND)
{
	show_scene(&scene);
	set("refresh", "1");
	set("sync", "1");
	expect(&scene);
	ASSERT(state()->longest_transfer <= 64 && state()->longest_transfer > 32);
}

TEST(a_clock_of_jiffies_causes_no_lock_up, "*-jiffies", BOUND)
{
	ASSERT(!strcmp(read_file(CLOCK_PATH), "jiffies\n"));
	set("text", "Slow, but\nright");
	set("sync", "1");
	ASSERT(glass_becomes(glass_of_text("Slow, but\nright"), 0));
}
