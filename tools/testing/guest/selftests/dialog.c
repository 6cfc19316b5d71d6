// SPDX-License-Identifier: GPL-2.0-only
/* What a dialog needs of its window: to hear when it shows, and a wait for the next dialog. */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "snapshot.h"
#include "test.h"
#include "windows.h"

#define BOTH_KINDS	"spi-128x64-power|i2c-20x4"
#define FLASHES		30

static bool is_readable(int window)
{
	return poll(&(struct pollfd){ .fd = window, .events = POLLIN }, 1, 0);
}

/* The window has just one line to read: @state, and a time since the last call. */
static void expect_line(int window, const char *state)
{
	static long long last_us;
	char line[64] = "", *end;
	long long us;

	ASSERT(is_readable(window) && read(window, line, sizeof(line) - 1) > 0);
	us = strtoll(line + strlen(state), &end, 10);
	CHECK(!strncmp(line, state, strlen(state)) && !strcmp(end, "\n"), "it reads %s", line);
	ASSERT(us >= last_us && us <= now_ns() / 1000 && !is_readable(window));
	last_us = now_ns() / 1000;
}

TEST(a_window_reports_when_it_shows, BOTH_KINDS, BOUND)
{
	int window = open(window_path(), O_RDWR | O_NONBLOCK), front = window_open(false);
	int idle = open(window_path(), O_RDWR | O_APPEND);
	char byte;

	ASSERT(read(window, &byte, 1) < 0 && errno == EAGAIN && !is_readable(window));
	window_print(window, "a");
	expect_line(window, "shown");
	set("message_for", "0 Doorbell");
	expect_line(window, "covered");
	window_print(front, "b");
	expect_line(window, "hidden");
	set("message", "\n");
	ASSERT(!is_readable(window));
	close(front);
	expect_line(window, "shown");

	window_print(idle, "c");
	expect_line(idle, "hidden");
	close(window);
	expect_line(idle, "shown");
	set("text", "own");
	expect_line(idle, "hidden");

	unbind_panel();
	ASSERT(is_readable(idle) && read(idle, &byte, 1) < 0 && errno == ENODEV);
}

TEST(a_late_reader_is_never_told_that_it_was_shown_in_error, MAIN, BOUND)
{
	int window = dialog_open(), lines = 0;
	FILE *file = fdopen(window, "r");
	bool shown = false;
	int64_t covered_us[FLASHES];
	char line[64];
	int flash = 0;

	window_print(window, "a");
	for (int i = 0; i < FLASHES; i++) {
		set("message_for", "0 Doorbell");
		covered_us[i] = now_ns() / 1000;
		sleep_ns(MS);
		set("message", "\n");
	}

	for (; fgets(line, sizeof(line), file); lines++) {
		long long us = strtoll(strchr(line, ' '), NULL, 10);

		for (; flash < FLASHES && covered_us[flash] < us; flash++)
			CHECK(!shown, "it was not shown under message %d", flash);
		shown = !strncmp(line, "shown ", strlen("shown "));
	}
	ASSERT(shown && flash == FLASHES && lines > 8 && lines < 2 * FLASHES);
}

static void close_a_dialog(void)
{
	int dialog = dialog_open();

	window_print(dialog, "first");
	ASSERT(!fsync(dialog));
	close(dialog);
}

TEST(the_glass_goes_straight_to_the_next_dialog, BOTH_KINDS, BOUND)
{
	struct glass first = *glass_of_text("first"), second = *glass_of_text("second"), glass;
	int dialog = dialog_open();
	int64_t closed;

	set("text", "\nown text");
	set("backlight/brightness", "0");
	close_a_dialog();
	closed = now_ns();
	ASSERT(!*get("windows"));
	sleep_until(closed + 300 * MS);
	look(&glass);
	ASSERT(same_glass(&glass, &first) && state()->backlight);
	window_print(dialog, "second");
	watch(&first, &second, 600 * MS);
	ASSERT(glass_becomes(&second, 0) && state()->backlight);

	close(dialog);
	expect(glass_of_text("\nown text"));
	ASSERT(!state()->backlight);
}

TEST(only_a_dialog_waits_and_any_writer_ends_that, BOTH_KINDS, BOUND)
{
	int window = window_open(false);
	struct image *image = calloc(1, sizeof(*image));

	set("text", "own");
	window_print(window, "plain");
	ASSERT(!fsync(window));
	close(window);
	ASSERT(glass_becomes(glass_of_text("own"), 300 * MS));

	close_a_dialog();
	set("sync", "1");
	ASSERT(glass_becomes(glass_of_text("own"), 0));

	close_a_dialog();
	set("text", "new");
	ASSERT(glass_becomes(glass_of_text("new"), 300 * MS));
	if (!panel->graphics)
		return;

	set("text", "\n");
	image_clear(image);
	image_fill(image, (struct box){ 0, 40, 16, 8 }, WHITE);
	close_a_dialog();
	fb_show(image);
	ASSERT(glass_becomes(glass_of(image), 400 * MS));
}
