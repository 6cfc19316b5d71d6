// SPDX-License-Identifier: GPL-2.0-only
/* Power-up, standby, the backlight and system sleep. */

#include <fcntl.h>
#include <linux/fb.h>
#include <sys/ioctl.h>

#include "test.h"

static void bind_and_exit(int unused)
{
	(void)unused;
	bind_panel();
	set("line0", "first");
}

/* The virtual panel starts with random RAM and half a byte, and loses its first. */
TEST(no_garbage_at_power_up, EACH_KIND "|*-@(twowire|grounded|power)|spi-122x32", UNBOUND)
{
	struct glass blank;
	int child;

	glass_clear(&blank);
	sim("scramble 100");
	child = start_child(bind_and_exit, 0);
	watch(&blank, glass_of_text("first"), 200 * MS);
	join_child(child);
	expect(glass_of_text("first"));
}

static void expect_standby(void)
{
	long wakeups;

	expect(glass_of_text(""));
	sleep_ns(1100 * MS);
	settle();
	ASSERT(!state()->chip.regs.d && !state()->chip.regs.g && !state()->backlight);
	ASSERT(state()->chip.regs.standby == panel->graphics);

	/* Not even the background refresh runs. */
	wakeups = counter("wakeups");
	sleep_ns(12000 * MS);
	ASSERT(settle() == 0 && counter("wakeups") == wakeups);
}

TEST(standby_when_neither_layer_shows, "*-power", BOUND)
{
	int fb = open(panel->fb, O_RDWR);
	struct glass scene;

	show_scene(&scene);
	expect(&scene);
	ASSERT(state()->backlight);

	if (panel->graphics) {
		ASSERT(!ioctl(fb, FBIOBLANK, FB_BLANK_POWERDOWN));
		set("invert", "1");
		expect(glass_of_text(format("\n%s", get("line1"))));
		set("invert", "0");
		ASSERT(state()->backlight);
	}

	set("text", "\n");
	expect_standby();

	/* No refresh would repair this. */
	set("refresh_interval_ms", "0");
	sim("scramble 100");
	set("line0", "awake");
	expect(glass_of_text("awake"));
	ASSERT(state()->backlight);

	set("text", "\n");
	if (panel->graphics)
		ASSERT(!ioctl(fb, FBIOBLANK, FB_BLANK_UNBLANK));
	show_scene(&scene);
	expect(&scene);

	unbind_panel();
	ASSERT(!state()->powered && !state()->backlight && !state()->lines);
}

/* Some programs send no Function Set, and some no Display Clear. */
TEST(unbinding_leaves_the_chip_as_power_on_does, EACH_KIND, BOUND)
{
	const struct sim_chip *chip;
	struct glass scene;

	show_scene(&scene);
	expect(&scene);
	unbind_panel();

	chip = &state()->chip;
	ASSERT(!chip->regs.d && !chip->regs.g && !chip->regs.re && !chip->regs.standby);
	for (int i = 0; i < 32; i++)
		ASSERT(chip->ddram[i] == ' ');
}

TEST(no_wakeups_with_the_refresh_off, MAIN, BOUND)
{
	struct glass scene;
	long wakeups;

	show_scene(&scene);
	quiet();
	wakeups = counter("wakeups");
	sleep_ns(30000 * MS);
	ASSERT(settle() == 0 && counter("wakeups") == wakeups);
	expect(&scene);
}

TEST(both_layers_are_back_after_resume, EACH_KIND "|*-@(power|example|busy)", BOUND)
{
	struct glass scene;
	unsigned int clears;

	show_scene(&scene);
	expect(&scene);
	quiet();

	clears = state()->clears;
	sim("scramble 100");
	suspend_and_resume();
	expect(&scene);
	ASSERT(state()->clears == clears + 1);
}
