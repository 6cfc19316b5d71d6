// SPDX-License-Identifier: GPL-2.0-only
/* Checks the virtual panel itself: with the kernel's own drivers, and with too fast a host. */

#include <fcntl.h>
#include <linux/fb.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "test.h"

TEST(the_kernels_st7920_shows_whole_frames, "spi-128x64-example", UNBOUND)
{
	struct image image;
	bool right;
	int fd;

	if (!exists(UPSTREAM_MODULE))
		skip(ELSEWHERE);

	load_upstream_driver();
	snprintf(panel->driver, sizeof(panel->driver), UPSTREAM_DRIVER);
	bind_panel();

	fd = open(panel->fb, O_RDWR);
	set_mode(fd);
	image_noise(&image);
	fb_write_rows(fd, &image, 0, image.height);
	right = glass_becomes(glass_of(&image), 1000 * MS);

	/* Unbinding it with the CRTC on unbalances an SRCU that all DRM drivers share. */
	ASSERT(!ioctl(fd, FBIOBLANK, FB_BLANK_POWERDOWN));
	close(fd);

	note("%u breaches, the first: %s", state()->breaches, state()->first_breach);
	load_driver();
	sim("forgive");
	ASSERT(right);
}

TEST(the_kernels_hd44780_shows_text, "*-20x4-hd44780", UNBOUND)
{
	if (!exists(HD44780_MODULE))
		skip(ELSEWHERE);

	bind_hd44780();

	ASSERT(!write_file("/dev/lcd", "\f\033[Lc\033[Lb"));
	ASSERT(!write_file("/dev/lcd", "first row 21.5\337C\nsecond\nthird\n01234567890123456789"));
	expect(glass_of_text("first row 21.5°C\nsecond\nthird\n01234567890123456789"));
	ASSERT(!state()->breaches);
	run("rmmod hd44780");
}

/* These chips need 72 us between data bytes, and their nodes do not say so. */
TEST(the_virtual_panel_drops_bytes_that_come_too_early, "*-hasty", BOUND)
{
	struct glass scene;

	if (debug_kernel() && !panel_is("spi-*"))
		skip("this kernel is too slow to send a byte early");

	show_scene(&scene);
	ASSERT(!glass_becomes(&scene, 500 * MS) && state()->breaches > 100);
	unbind_panel();
	sim("forgive");
}

TEST(the_delays_can_be_raised_while_running, "*-hasty", BOUND)
{
	struct glass scene;

	set("data_delay_us", "72");
	settle();
	sim("forgive");
	show_scene(&scene);
	set("refresh", "1");
	expect(&scene);
	settle();
	sim("forgive");

	show_scene(&scene);
	expect(&scene);
}
