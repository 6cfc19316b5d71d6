// SPDX-License-Identifier: GPL-2.0-only
/* What is particular to an I2C backpack. */

#include <string.h>

#include "test.h"

static char *light_file(const char *attribute)
{
	return format("/sys/class/backlight/%s/%s", basename(panel->device), attribute);
}

TEST(a_row_is_one_message_after_its_address, BACKPACKS "?(-@(400k|1m))", BOUND)
{
	unsigned int messages;

	set("line0", "aaaaaaaaaaaaaaaaaaaa");
	quiet();
	messages = state()->messages;
	set("line0", "bbbbbbbbbbbbbbbbbbbb");
	ASSERT(settle() == 21 && state()->messages == messages + 2);
}

TEST(the_backlight_is_a_class_device, BACKPACKS "?(-remapped)", BOUND)
{
	struct glass scene;

	settle();
	ASSERT(!state()->backlight);
	show_scene(&scene);
	expect(&scene);
	ASSERT(state()->backlight);

	ASSERT(!write_file(light_file("brightness"), "0") && !state()->backlight);
	show_scene(&scene);
	set("refresh", "1");
	expect(&scene);
	ASSERT(!state()->backlight);
	ASSERT(!write_file(light_file("brightness"), "1") && state()->backlight);

	/* In the midst of updates too. */
	for (int i = 0; i < 50; i++, sleep_ns(random_below(3 * MS))) {
		show_scene(&scene);
		ASSERT(!write_file(light_file("brightness"), i % 2 ? "1" : "0"));
	}
	expect(&scene);

	/* The one bit that is not in the map. */
	ASSERT(!(state()->lines & (panel_is("mcp-*")	  ? 0x01 :
				   panel_is("*-remapped") ? 0x20 :
							    0x02)));
	unbind_panel();
	ASSERT(!state()->backlight && !exists(light_file("")));
}

TEST(a_message_that_fails_part_way_is_sent_again, BACKPACKS "?(-@(short|smbus))", BOUND)
{
	struct glass scene;

	/* Half a byte makes a stray one, which only a sweep is sure to undo. */
	set("refresh_interval_ms", "1000");
	for (int after = 0; after < 24; after++) {
		unsigned int failures = state()->failures;

		sim("fail 1 %d", after);
		show_scene(&scene);
		while (state()->failures == failures)
			sleep_ns(20 * MS);
		sleep_ns(200 * MS);
		expect(&scene);
	}
	ASSERT(counter("errors") >= 20);
	sim("fail 0");
	sleep_ns(100 * MS);
	sim("forgive");
}

TEST(the_screen_comes_back_after_unplugging, BACKPACKS, BOUND)
{
	struct glass scene;

	show_scene(&scene);
	expect(&scene);

	sim("unplug 1");
	set("refresh", "1");
	sleep_ns(5000 * MS);
	ASSERT(log_count("bus error") == 1 && counter("errors") > 3);
	sim("unplug 0");

	/* Sooner than the background refresh would have it. */
	ASSERT(glass_becomes(&scene, 2500 * MS));
	expect(&scene);
	ASSERT(state()->backlight && log_count("works again") == 1);
	sim("forgive");
}

TEST(a_backpack_that_is_plugged_in_late_comes_up, BACKPACKS, UNBOUND)
{
	struct glass scene;

	sim("unplug 1");
	bind_panel();
	show_scene(&scene);
	sleep_ns(700 * MS);
	sim("unplug 0");
	expect(&scene);
}

TEST(a_backlight_that_fails_to_go_off_is_tried_again, "i2c-20x4", BOUND)
{
	for (int after = 0; after < 3; after++) {
		set("text", "lit");
		quiet();
		ASSERT(state()->backlight);
		sim("fail 1 %d", after);
		set("text", "\n");
		sleep_ns(300 * MS);
		ASSERT(!state()->backlight);
		sim("fail 0");
	}
	sim("forgive");
}
