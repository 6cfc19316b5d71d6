// SPDX-License-Identifier: GPL-2.0-only
/* Sending only what is proven on real panels, and being right on imitations. */

#include <fcntl.h>
#include <linux/fb.h>
#include <sys/ioctl.h>

#include "test.h"

static struct glass scene;

static unsigned int resyncs(void)
{
	return panel->graphics ? state()->resyncs : state()->one_lines;
}

TEST(the_framing_is_restored_once_a_sweep, "gpio4-@(128x64|20x4)|" BACKPACKS, BOUND)
{
	unsigned int before;

	show_scene(&scene);
	expect(&scene);
	before = resyncs();
	sleep_ns(35000 * MS);
	CHECK(resyncs() - before == 3, "%u times in 35 s", resyncs() - before);

	set("refresh", "1");
	set("sync", "1");
	ASSERT(resyncs() - before == 4);
}

TEST(no_unproven_step_with_a_cursor_or_a_scroll, BUSES "|gpio8-192x64", BOUND)
{
	unsigned int before = state()->unproven;

	for (int i = 0; i < 4; i++) {
		set("cursor", "underline");
		set("hardware_scroll", i == 1 ? "5" : "0");
		show_scene(&scene);
		set("sync", "1");
		set("refresh", "1");
		set("sync", "1");
		ASSERT(state()->chip.regs.c && state()->chip.regs.sr == (i == 1));
		ASSERT(state()->chip.regs.scroll == (i == 1 ? 5 : 0));
	}
	ASSERT(state()->unproven == before);
}

TEST(no_standby_until_the_panel_has_rested, BUSES, UNBOUND)
{
	unsigned int before = state()->standbys;
	int fb;

	bind_panel();
	set("sync", "1");
	fb = open(panel->fb, O_RDWR);
	ASSERT(!ioctl(fb, FBIOBLANK, FB_BLANK_POWERDOWN));
	sleep_ns(900 * MS);
	ASSERT(!state()->chip.regs.d && state()->standbys == before);
	sleep_ns(300 * MS);
	ASSERT(state()->chip.regs.standby && state()->standbys == before + 1);
}

static void expect_a_picture_after_sync(void)
{
	static struct image image;

	image_noise(&image);
	fb_show(&image);
	set("sync", "1");
	ASSERT(glass_becomes(glass_of(&image), 0));
	scene = *glass_of(&image);
}

TEST(an_imitation_is_right_after_each_wake, "*tft", BOUND)
{
	int fb = open(panel->fb, O_RDWR);

	ASSERT(glass_becomes(glass_of_text(""), 0));
	expect_a_picture_after_sync();

	ASSERT(!ioctl(fb, FBIOBLANK, FB_BLANK_POWERDOWN));
	sleep_ns(2000 * MS);
	sim("scramble 300");
	ASSERT(!ioctl(fb, FBIOBLANK, FB_BLANK_UNBLANK));
	set("sync", "1");
	ASSERT(glass_becomes(&scene, 0));

	sim("scramble 300");
	suspend_and_resume();
	set("sync", "1");
	ASSERT(glass_becomes(&scene, 0));

	/* Text that comes and goes leaves the picture whole. */
	set("line1", "over it");
	set("sync", "1");
	set("line1", "\n");
	expect(&scene);

	unbind_panel();
	bind_panel();
	set("sync", "1");
	ASSERT(glass_becomes(glass_of_text(""), 0));
	expect_a_picture_after_sync();
}

TEST(display_on_in_the_extended_set_works_but_is_a_breach, MAIN, UNBOUND)
{
	ASSERT(!state()->chip.regs.d);
	sim("extended 0x0c");
	ASSERT(state()->chip.regs.d && state()->breaches == 1);
	sim("forgive");
}
