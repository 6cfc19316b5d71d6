// SPDX-License-Identifier: GPL-2.0-only
/* The device goes away, again and again, under clients that hold on to it. */

#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "console.h"
#include "kms.h"
#include "test.h"
#include "windows.h"

#define ROUNDS		(quick_run() ? 32 : 200)
#define FRAME_BYTES	(4UL * 128 * 64)

enum client { WRITER, MAPPER, FLIPPER, ECHOER, WINDOWER, HOLDER, CLIENTS };

static struct image image;

/* A mapping of a device that is gone may fault, and the client then keeps it all the same. */
static void hold_on(int signal)
{
	(void)signal;
	for (;;)
		pause();
}

/* Keeps a few windows open, and replaces one each time. */
static bool draw_in_windows(int round)
{
	static int windows[3];
	int *window = &windows[round % 3];
	char pbm[PBM_BYTES];

	if (*window)
		close(*window);
	*window = open(window_path(), O_WRONLY | (round % 2 ? O_APPEND : 0));
	try_set("message_for", "2 é");
	get("windows");

	return write(*window, pbm, image_to_pbm(&image, pbm)) > 0 &&
	       write(windows[round / 2 % 3] ?: *window, "\f中文 Ж", 10) > 0 && !fsync(*window);
}

/* Holds the backlight, and waits in a dialog until that is hidden. */
static bool hold_and_wait(void)
{
	int light = open(light_path(), O_WRONLY), window = open(window_path(), O_RDWR);
	char lines[64];
	bool worked = write(window, "\033[?7920h", 8) > 0 && write(window, "a", 1) > 0 &&
		      read(window, lines, sizeof(lines)) > 0;

	worked &= write(light, "50", 2) > 0;
	get("held_brightness");
	worked &= read(window, lines, sizeof(lines)) > 0;
	close(window);
	close(light);

	return worked;
}

/* Clients take no notice of errors: only the kernel has to survive. */
static void client(int kind)
{
	int fb = open(panel->fb, O_RDWR), text = open(format("%s/text", panel->lcd), O_RDWR);
	char *map = mmap(NULL, FRAME_BYTES, PROT_WRITE, MAP_SHARED, fb, 0), back[64];
	struct buffer pages[2];
	struct kms kms;

	signal(SIGBUS, hold_on);
	if (kind == FLIPPER && !(kms_open(&kms) &&
				 kms_create(&kms, &pages[0], DRM_FORMAT_XRGB8888, 128, 64) &&
				 kms_create(&kms, &pages[1], DRM_FORMAT_R1, 128, 64) &&
				 kms_show(&kms, &pages[0], 0, 0)))
		kind = WRITER;

	for (int i = 0;; i++) {
		bool worked = true;

		if (kind == WRITER) {
			worked = pwrite(fb, image.pixel + i % 64, FRAME_BYTES / 2, 0) > 0;
		} else if (kind == MAPPER && map != MAP_FAILED) {
			memset(map + FRAME_BYTES / 2, i, FRAME_BYTES / 2);
		} else if (kind == FLIPPER) {
			memset(pages[0].map, i, FRAME_BYTES);
			worked = kms_show(&kms, &pages[i % 2], 0, 0) &&
				 kms_flip(&kms, &pages[i % 2]);
		} else if (kind == WINDOWER) {
			worked = draw_in_windows(i);
		} else if (kind == HOLDER) {
			worked = hold_and_wait();
		} else {
			worked = pwrite(text, "中文 21°\n", 12, 0) > 0 &&
				 pread(text, back, 64, 0) > 0;
			try_set("line1", "a row that is long enough to move");
			try_set("scroll_step_ms", "1");
			try_set("refresh", "1");
			try_set("cursor", "blink");
			try_set("font", i % 4 < 2 ? "large" : "small");
			try_set("line7", "é");
		}
		sleep_ns(worked ? 3 * MS : 10 * MS);
	}
}

static void stop_clients(const int *pids)
{
	for (int kind = 0; kind < CLIENTS; kind++)
		stop_child(pids[kind]);
}

/* The two rigs share the rounds. */
TEST(lifetime_under_busy_clients, "spi-128x64-example|gpio4-128x64-power", BOUND)
{
	struct glass scene;
	int pids[CLIENTS];

	image_noise(&image);
	for (int round = 0; round < ROUNDS / 2; round++) {
		if (round % 8 == 0)
			close(console_open(1));
		for (int kind = 0; kind < CLIENTS; kind++)
			pids[kind] = start_child(client, kind);
		sleep_ns(20 * MS + random_below(100 * MS));

		if (round % 4 == 1)
			suspend_and_resume();

		unbind_panel();
		ASSERT(glass_becomes(glass_of_text(""), 0));

		if (round % 4 == 3) {
			/* An open framebuffer or card pins the module. */
			run("! rmmod st7920 2>/dev/null");
			stop_clients(pids);
			load_driver();
			bind_panel();
			load_driver();
			bind_panel();
		} else {
			bind_panel();
			sleep_ns(random_below(10 * MS));
			stop_clients(pids);
		}
	}

	unbind_panel();
	bind_panel();
	show_scene(&scene);

	/* This guest runs in real time, on a host that may be busy. */
	set("sync", "1");
	expect(&scene);
}
