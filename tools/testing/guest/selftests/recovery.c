// SPDX-License-Identifier: GPL-2.0-only
/* Noise, brown-outs and bus errors. */

#include <fcntl.h>
#include <string.h>

#include "test.h"

#define FAULT_RIGS	EACH_BUS "|*-@(twowire|grounded)|gpio4-128x64-busy"
#define OTHER_SHAPES	BACKPACKS "|" TWO_CHIPS "|" ONE_ROW

/* A bus that polls the busy flag takes 85 ms for a frame, and KASAN slows a parallel one. */
#define SLOWDOWN	(debug_kernel() && !panel_is("spi-*") ? 8 : 1)
#define FRAME_NS	((panel_is("*-busy|*-192x64") ? 90 : 45) * MS * SLOWDOWN)

/* The refresh takes a tenth of the time at most, so it cannot keep an interval much shorter. */
#define INTERVAL_MS	((panel_is("*-busy|*-192x64|" BACKPACKS) ? 2500 : 1200) * SLOWDOWN)

static struct glass scene;

/* This looks just before the deadline too, as one look can fall within a resynchronisation. */
static bool repaired_in_time(int64_t fault_ns)
{
	int64_t moment = MS * SLOWDOWN;

	sleep_until(fault_ns + INTERVAL_MS * MS + FRAME_NS - moment);

	return glass_becomes(&scene, moment);
}

static void expect_repair(const char *fault)
{
	if (!repaired_in_time(now_ns())) {
		note("not repaired in time after: %s", fault);
		expect(&scene);
		fail(__FILE__, __LINE__, "it was repaired too late");
	}
}

static void start_scene(void)
{
	show_scene(&scene);
	expect(&scene);
	ASSERT(!state()->breaches);
	set("refresh_interval_ms", format("%d", INTERVAL_MS));
}

TEST(refresh_restores_everything_without_flicker, EVERY "|" VARIANTS "|" ONE_ROW, BOUND)
{
	long refreshes;

	show_scene(&scene);
	expect(&scene);
	quiet();

	refreshes = counter("refreshes");
	if (panel_is(FAULT_RIGS)) {
		set("refresh", "1");
		watch(&scene, &scene, 120 * MS);
		ASSERT(settle() > (panel->graphics ? 1088 : 144));
		ASSERT(counter("refreshes") == ++refreshes);
	}
	ASSERT(!state()->breaches);

	sim("scramble 200");
	sim("basic 0x18");
	sim("basic 0x0f");
	sim("basic 0x05");
	sleep_ns(MS);
	sim("forgive");
	set("refresh", "1");
	expect(&scene);
	settle();
	ASSERT(counter("refreshes") == refreshes + 1 && !state()->chip.regs.b);
}

TEST(the_background_refresh_never_blanks, EACH_BUS "|*-grounded|" TWO_CHIPS, BOUND)
{
	long refreshes;

	start_scene();
	set("refresh_interval_ms", "300");
	refreshes = counter("refreshes");
	watch(&scene, &scene, INTERVAL_MS * MS / SLOWDOWN);
	ASSERT(counter("refreshes") > refreshes);
}

TEST(each_kind_of_noise_is_repaired, FAULT_RIGS "|" OTHER_SHAPES, BOUND)
{
	static const char * const faults[][2] = {
		{ "scramble 300" },
		{ "basic 0x0f" },			/* cursor and blink */
		{ "basic 0x08" },			/* display off */
		{ "basic 0x1c" },			/* shift */
		{ "basic 0x05", "scramble 50" },	/* entry mode */
		{ "basic 0x01" },			/* Clear */
		{ "stray 0x20" },			/* 4-bit, basic set or one line */
		{ "stray 0x34" },			/* 8-bit, graphics off */
		{ "stray 0x55 1" },			/* half a word */
		{ "half-byte 0", "scramble 50" },
		{ "drop 1", "scramble 50" },
		{ "power-cycle" },
		{ "extended 0x03", "extended 0x4b" },	/* scroll; from here on, ST7920 only */
		{ "extended 0x01" },			/* standby */
		{ "extended 0x85" },			/* half an address */
	};

	start_scene();
	for (size_t i = 0; i < ARRAY_SIZE(faults) - (panel->graphics ? 0 : 3); i++) {
		sleep_ns(random_below(INTERVAL_MS * MS));
		sim("%s", faults[i][0]);
		if (faults[i][1])
			sim("%s", faults[i][1]);
		if (!strcmp(faults[i][0], "power-cycle"))
			sleep_ns(40 * MS);	/* the chip is deaf for this long */
		expect_repair(faults[i][0]);
	}
	sim("forgive");
}

/* It spoils all of that sweep, which leaves the most to the next. */
TEST(noise_at_the_start_of_a_sweep_is_repaired_in_time, "gpio4-128x64-busy", BOUND)
{
	start_scene();
	for (int ms = quick_run() ? 14 : 2; ms < 20; ms += 6) {
		settle();
		for (unsigned int bytes = state()->bytes; bytes == state()->bytes; )
			sleep_ns(5 * MS);
		sleep_ns(ms * MS);
		sim("stray 0x34");
		expect_repair("stray 0x34");
	}
	sim("forgive");
}

/* Changes a dot, or else a digit, and returns how long that took to reach the chip. */
static int64_t time_an_update(int round)
{
	static struct image image;
	int64_t start;

	if (panel->graphics) {
		int fd = open(panel->fb, O_RDWR);

		if (!round)
			image_clear(&image);
		image_flip(&image, (struct box){ 5, 50, 1, 1 });
		scene = *glass_of(&image);
		start = now_ns();
		fb_write_rows(fd, &image, 50, 1);
		close(fd);
	} else {
		scene = *glass_of_text(round % 2 ? "1" : "0");
		start = now_ns();
		set("line0", round % 2 ? "1" : "0");
	}
	sleep_ns(15 * MS * SLOWDOWN);
	ASSERT((int64_t)state()->changed_ns > start);

	return (int64_t)state()->changed_ns - start;
}

TEST(a_refresh_delays_an_update_by_one_row, EACH_BUS, BOUND)
{
	/* A row and its framing take 1.5 ms on SPI (over 2 with KASAN), and about 2 on GPIOs. */
	int64_t row = panel_is("spi-*") ? (debug_kernel() ? 3 : 2) * MS : 3 * MS * SLOWDOWN;
	int64_t alone, worst = 0;
	int slow = 0;

	quiet();
	time_an_update(0);
	settle();
	alone = time_an_update(1);
	set("refresh_interval_ms", format("%d", 2 * INTERVAL_MS));

	for (int i = 0; i < 200; i++) {
		int64_t delay;

		if (i % 10 == 5)
			set("refresh", "1");
		sleep_ns(random_below(3 * MS));

		delay = time_an_update(i) - alone;
		worst = delay > worst ? delay : worst;
		slow += delay > row;
	}

	/* Once a sweep, Return Home takes 4.6 ms. */
	note("alone %ld us, at worst %ld us more; %d of 200 waited longer than a row", alone / 1000,
	     worst / 1000, slow);
	ASSERT(slow <= counter("refreshes") && worst < 7 * MS * SLOWDOWN);
	expect(&scene);
}

TEST(a_reload_half_way_through_a_byte, "gpio4-@(128x64|20x4)?(-grounded)", BOUND)
{
	for (int nibble = 0; nibble < 16; nibble++) {
		sleep_ns(100 * MS);
		unbind_panel();
		ASSERT(!state()->breaches);
		sim("half-byte %d", nibble);

		/* That nibble makes one stray instruction, which may be a breach. */
		bind_panel();
		show_scene(&scene);
		expect(&scene);
		ASSERT(state()->breaches <= 2);
		sim("forgive");
	}
}

TEST(only_the_reset_line_undoes_a_stray_reverse, "*-example", BOUND)
{
	start_scene();
	sim("extended 0x04");
	ASSERT(!glass_becomes(&scene, 2L * INTERVAL_MS * MS));
	sim("forgive");

	suspend_and_resume();
	expect(&scene);
}

TEST(failed_transfers_are_sent_again, MAIN "|*-twowire", BOUND)
{
	unsigned int failures;

	quiet();
	for (int after = 0; after < 80; after += 3) {
		sim("fail 1 %d", after / 2);
		show_scene(&scene);
		expect(&scene);
		settle();
	}
	ASSERT(counter("errors") == 27);
	ASSERT(log_count("bus error") >= 1 && log_count("bus error") <= 4);

	/* A minute of failure, while a client keeps drawing. */
	failures = state()->failures;
	sim("fail -1");
	for (int i = 0; i < 120; i++, sleep_ns(500 * MS))
		show_scene(&scene);
	failures = state()->failures - failures;
	CHECK(failures > 20 && failures < 45, "%u attempts", failures);
	ASSERT(log_count("bus error") <= 5);

	sim("fail 0");
	expect(&scene);
	ASSERT(counter("errors") == 27 + failures && counter("updates") > 27);

	/* A transfer that is cut short leaves half a word, or half an address. */
	sim("forgive");
}

TEST(a_bus_that_fails_at_probe_comes_up_later, MAIN, UNBOUND)
{
	unsigned int bytes = state()->bytes;

	sim("fail 6");
	bind_panel();
	show_scene(&scene);
	expect(&scene);
	quiet();
	ASSERT(counter("errors") == 6 && counter("bytes") == state()->bytes - bytes);
}

/* Returns its name when the fault is over. */
static const char *inject_fault(void)
{
	bool serial = panel_is("spi-*");
	int line = 0x80 >> random_below(panel_is("gpio4-*") ? 4 : 8);

	switch (random_below(8)) {
	case 0:
		sim("flip %u", 1 + random_below(serial ? 200 : 20));
		return "a flipped bit";
	case 1:
		sim("drop %u", 1 + random_below(serial ? 200 : 20));
		return "a dropped bit or nibble";
	case 2:
		sim("stray %u %u", random_below(256), !random_below(4));
		return "a stray byte";
	case 3:
		sim("basic %u", random_below(32));
		return "a stray basic instruction";
	case 4:
		sim("power-cycle");
		sleep_ns(40 * MS);
		return "a brown-out";
	case 5:
		sim("scramble %u", 1 + random_below(100));
		return "noise in RAM";
	case 6:
		if (serial) {
			sim("fail %u %u", 1 + random_below(2), random_below(3));
			return "failing transfers";
		}
		sim("stuck-lines %d %u", line, random_below(256));
		sleep_ns(random_below(5 * MS));
		sim("stuck-lines 0");
		return "a stuck data line";
	default:
		if (serial) {
			sim("foreign-clock %u", random_below(1000));
			return "another device's clock";
		}
		sim("stuck-busy 1");
		sleep_ns(random_below(20 * MS));
		sim("stuck-busy 0");
		return "a stuck busy flag";
	}
}

/* 1,000 between the rigs, and most where they take the least time to simulate. */
TEST(a_thousand_faults_while_drawing, FAULT_RIGS, BOUND)
{
	int faults = panel_is("spi-*") ? 300 : panel->graphics ? 40 : 80;
	int reversals = 0, garbled = 0;

	if (quick_run())
		faults /= 5;

	start_scene();
	for (int i = 0; i < faults; i++) {
		const char *fault;
		int64_t start;

		sleep_ns(random_below(INTERVAL_MS * MS / 8));
		show_scene(&scene);
		sleep_ns(random_below(panel->graphics ? 20 * MS : MS));
		fault = inject_fault();
		while (state()->fault_pending)
			sleep_ns(MS);

		start = now_ns();
		sleep_ns(FRAME_NS);
		garbled += !glass_becomes(&scene, 0);

		/* Reverse is a toggle that cannot be read. No driver can undo it, so this does. */
		sleep_until(start + INTERVAL_MS * MS / 2);
		reversals += state()->chip.regs.reversed != 0;
		sim("unreverse");

		CHECK(repaired_in_time(start), "fault %d, %s, was not repaired in time", i, fault);
	}

	note("%d of %d faults garbled the glass; %d toggled Reverse, which needs a reset", garbled,
	     faults, reversals);
	ASSERT(garbled > faults / 6);
	sim("forgive");
}
