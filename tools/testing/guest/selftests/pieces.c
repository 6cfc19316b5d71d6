// SPDX-License-Identifier: GPL-2.0-only
/* The rules that all writers of text share, for any bytes in any pieces. */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "snapshot.h"
#include "test.h"
#include "windows.h"

/* Shows nothing, and ends any escape sequence. */
#define NOTHING	"\033[m"

static int open_target(const char *name, int flags)
{
	const char *path = format("%s/%s", panel->lcd, name);
	int fd = strcmp(name, "window") ? open(path, O_WRONLY | flags) : window_open(false);

	ASSERT(fd >= 0);

	return fd;
}

/* Write words, halves of characters, escapes and wild bytes, cut anywhere. */
static void write_anything(int fd)
{
	static const char * const parts[] = {
		"word ", "\n", "\f", "é", "中", "😀", "caf\xe9", "\xc3", "\xf0\x9f", "\xa9",
		"\033", "\033[", "\033]8;;", "2;", "\u200d", "\u0301", "\r", "\t",
	};
	char bytes[256], *end = bytes;

	for (int count = 1 + random_below(6); count; count--) {
		if (random_below(8))
			end = stpcpy(end, parts[random_below(ARRAY_SIZE(parts))]);
		else
			*end++ = (char)random_below(256);
	}

	for (char *at = bytes; at < end;) {
		size_t len = 1 + random_below(end - at);

		if (write(fd, at, len) < 0)
			ASSERT(errno == EILSEQ || errno == EINVAL);
		at += len;
	}
}

static void write_by_the_second_try(int fd, const char *text)
{
	if (write(fd, text, strlen(text)) < 0)
		window_print(fd, text);
}

/* Three files write to an attribute, of which the second appends. A window has only one. */
static void check_target(const char *name)
{
	bool is_window = !strcmp(name, "window"), is_row = !strcmp(name, "line0");
	int first = open_target(name, 0), fds[3] = { first, first, first }, adder;
	struct glass good, before;

	window_print(first, "\fgood");
	look_when_shown(&good);
	for (int round = 0; round < (quick_run() ? 10 : 60); round++) {
		for (int i = 1; !is_window && i < 3; i++)
			fds[i] = open_target(name, i == 1 ? O_APPEND : 0);
		for (int count = 1 + random_below(3); count; count--)
			write_anything(fds[random_below(3)]);

		/* What has never shown does not come with the next text that is added. */
		adder = fds[is_window ? 0 : 1];
		look_when_shown(&before);
		if (!is_row)
			write_by_the_second_try(adder, NOTHING);
		set("sync", "1");
		expect(&before);

		write_by_the_second_try(adder, "\fgood");
		expect(&good);
		for (int i = 1; !is_window && i < 3; i++)
			close(fds[i]);
		if (!is_window)
			set(name, "good");
	}
	close(first);
}

TEST(no_bytes_spoil_the_next_good_write, MAIN "|i2c-20x4", BOUND)
{
	set("scroll_step_ms", "0");
	set("message_ms", "0");
	check_target("text");
	check_target("line0");
	check_target("window");
	check_target("message");
}

TEST(latin_1_that_never_showed_is_gone, MAIN "|i2c-20x4", BOUND)
{
	int window = window_open(false);

	set("text", "tea");
	set("text", "caf\xe9");
	run("echo x >>%s/text", panel->lcd);
	expect(glass_of_text("teax"));

	set("message", "caf\xe9");
	run("echo x >>%s/message", panel->lcd);
	ASSERT(!strcmp(get("message"), "x\n"));
	set("message", "\n");

	window_print(window, "caf\xe9");
	ASSERT(!fsync(window) && glass_becomes(glass_of_text("teax"), 0) && !*get("windows"));
	ASSERT(write(window, "ok", 2) < 0 && errno == EILSEQ);
	window_print(window, "ok");
	expect(glass_of_text("ok"));
}

TEST(a_long_text_may_be_cut_in_every_write, MAIN, BOUND)
{
	int fd = open_target("text", 0);
	char bytes[4001] = "\xa9";

	memset(bytes + 1, '\r', 3998);
	bytes[3999] = '\xc3';
	window_print(fd, "\xc3");
	for (int i = 0; i < 20; i++)
		window_print(fd, bytes);
	window_print(fd, "\xa9t\xc3\xa9");
	expect(glass_of_text("été"));
}

TEST(a_message_that_is_cut_keeps_its_time, MAIN, BOUND)
{
	int fd = open_target("message_for", 0);

	window_print(fd, "9000 21\xc2");
	window_print(fd, "\xb0");
	sleep_ns(8000 * MS);
	ASSERT(!strcmp(get("message"), "21°\n"));
}
