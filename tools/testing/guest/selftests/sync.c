// SPDX-License-Identifier: GPL-2.0-only
/* Waiting until the panel shows what was written. */

#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "console.h"
#include "kms.h"
#include "test.h"

static struct image image;

#define expect_after_sync(expected) (set("sync", "1"), ASSERT(glass_becomes(expected, 0)))

TEST(sync_waits_for_the_glass, EACH_KIND, BOUND)
{
	struct glass scene;

	for (int i = 0; i < 5; i++) {
		show_scene(&scene);
		expect_after_sync(&scene);
	}

	quiet();
	sim("scramble 200");
	set("refresh", "1");
	expect_after_sync(&scene);

	settle();
	ASSERT(try_set("sync", "0") == EINVAL);
	set("sync", "1");
	ASSERT(settle() == 0);
}

TEST(sync_covers_each_way_of_drawing, MAIN, BOUND)
{
	uint32_t *map = fb_map();
	struct buffer buffer;
	struct kms kms;
	int tty;

	for (int i = 0; i < 5; i++) {
		image_noise(&image);
		memcpy(map, image.pixel, sizeof(*map) * image.width * image.height);
		expect_after_sync(glass_of(&image));
	}

	tty = console_open(1);
	console_print(tty, "Updating");
	image_clear(&image);
	console_paint(tty, &image, 0, "Updating");
	expect_after_sync(glass_of(&image));

	ASSERT(kms_open(&kms));
	ASSERT(kms_create(&kms, &buffer, DRM_FORMAT_XRGB8888, image.width, image.height));
	image_noise(&image);
	buffer_draw(&buffer, &image, 0, 0);
	ASSERT(kms_show(&kms, &buffer, 0, 0));
	expect_after_sync(glass_of(&image));
}

TEST(fsync_waits_for_the_glass, "gpio4-20x4|i2c-20x4", BOUND)
{
	int fd = open(panel->stream, O_WRONLY);

	ASSERT(write(fd, "Updating\n\n\nplease wait", 22) == 22 && !fsync(fd));
	ASSERT(glass_becomes(glass_of_text("Updating\n\n\nplease wait"), 0));
	unbind_panel();
	ASSERT(fsync(fd) && errno == ENODEV);
}

static void never_pause(int unused)
{
	struct glass scene;

	(void)unused;
	for (;; sleep_ns(MS)) {
		show_scene(&scene);
		set("refresh", "1");
	}
}

TEST(a_busy_writer_does_not_hold_sync_up, MAIN "|i2c-20x4", BOUND)
{
	int child = start_child(never_pause, 0);

	/* At worst two sweeps, with a whole frame before each of their steps. */
	for (int i = 0; i < 3; i++) {
		int64_t start = now_ns();

		set("sync", "1");
		CHECK(now_ns() - start < 5000 * MS, "%lld ms", (now_ns() - start) / MS);
	}
	stop_child(child);
}

TEST(sync_tells_of_a_failing_bus, MAIN "|i2c-20x4", BOUND)
{
	struct glass scene;
	int64_t start;

	sim("fail -1");
	show_scene(&scene);
	sleep_ns(3000 * MS);
	start = now_ns();
	ASSERT(try_set("sync", "1") == EIO && now_ns() - start < 200 * MS);

	sim("fail 0");
	expect_after_sync(&scene);
	sim("forgive");
}

static void do_nothing(int signal)
{
	(void)signal;
}

static void sync_until(int error)
{
	struct sigaction action = { .sa_handler = do_nothing };
	int got;

	ASSERT(!sigaction(SIGUSR1, &action, NULL));
	got = try_set("sync", "1");
	CHECK(got == error, "%s instead of %s", strerror(got), strerror(error));
}

static void spin(int unused)
{
	for ((void)unused;;)
		continue;
}

static void sync_late(int unused)
{
	struct sched_param idle = { };

	(void)unused;
	ASSERT(!sched_setscheduler(0, SCHED_IDLE, &idle));
	sync_until(0);
}

/* The first caller gets no CPU until the round of the second has failed. */
TEST(overlapping_syncs_get_their_own_results, MAIN, BOUND)
{
	struct sched_param high = { .sched_priority = 50 };
	struct glass scene;
	int first, hog;

	quiet();
	show_scene(&scene);
	first = start_child(sync_late, 0);
	sleep_ns(10 * MS);

	ASSERT(!sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK, &high));
	hog = start_child(spin, 0);
	set("sync", "1");
	sim("fail -1");
	set("line0", "lost");
	ASSERT(try_set("sync", "1") == EIO);
	stop_child(hog);
	join_child(first);

	sim("fail 0");
	set("sync", "1");
	sim("forgive");
}

TEST(a_failing_backlight_is_no_bus_error, "i2c-20x4", BOUND)
{
	ASSERT(!write_file(panel->stream, "lit"));
	quiet();
	ASSERT(state()->backlight);

	sim("fail 1");
	ASSERT(!write_file(panel->stream, "\033[L-"));
	set("sync", "1");
	ASSERT(log_count("cannot set the backlight") == 1 && !counter("errors"));

	sleep_ns(100 * MS);
	ASSERT(!state()->backlight);
	expect(glass_of_text("lit"));
}

TEST(a_signal_or_unbinding_ends_sync, MAIN, BOUND)
{
	struct glass scene;
	int child;

	/* A frame now takes more than a second. */
	set("data_delay_us", "1000");
	set("sync", "1");
	show_scene(&scene);

	child = start_child(sync_until, EINTR);
	sleep_ns(100 * MS);
	ASSERT(!kill(child, SIGUSR1));
	join_child(child);

	child = start_child(sync_until, ENODEV);
	sleep_ns(100 * MS);
	unbind_panel();
	join_child(child);
}
