// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lets processes that set a backlight for a while know of each other. Each writes its levels to
 * a small file, and keeps that locked. A file with no lock was left by a process that was killed.
 */

#include <fcntl.h>
#include <stdio.h>
#include <sys/file.h>
#include <sys/stat.h>

#include "panel/backlight_timers.h"
#include "util/file.h"

/*
 * The folder for the files that record temporary backlight levels. Every user may write there, and
 * a reboot empties it.
 */
#define FOLDER	"/dev/shm"

void backlight_timer_publish(const struct panel *panel, struct backlight_timer *timer)
{
	timer->path = g_strdup_printf(FOLDER "/st7920-%s-backlight.XXXXXX", panel->name);
	timer->fd = g_mkstemp_full(timer->path, O_WRONLY | O_CLOEXEC, 0644);
	if (timer->fd < 0) {
		g_clear_pointer(&timer->path, g_free);
		return;
	}

	flock(timer->fd, LOCK_EX);
	fchmod(timer->fd, 0644);
	dprintf(timer->fd, "%d %d %d", timer->level, timer->before, timer->undo);
}

void backlight_timer_withdraw(struct backlight_timer *timer)
{
	if (!timer->path)
		return;

	unlink(timer->path);
	close(timer->fd);
	g_clear_pointer(&timer->path, g_free);
}

static bool read_timer(int fd, struct backlight_timer *timer)
{
	g_auto(GStrv) numbers = NULL;
	char text[48] = "";

	if (read(fd, text, sizeof(text) - 1) <= 0)
		return false;

	numbers = g_strsplit(text, " ", 0);
	if (g_strv_length(numbers) != 3)
		return false;

	timer->level = (int)g_ascii_strtoll(numbers[0], NULL, 10);
	timer->before = (int)g_ascii_strtoll(numbers[1], NULL, 10);
	timer->undo = (int)g_ascii_strtoll(numbers[2], NULL, 10);

	return true;
}

bool backlight_timer_find(const struct panel *panel, struct backlight_timer *timer)
{
	g_autofree char *pattern = g_strdup_printf("st7920-%s-backlight.??????", panel->name);
	g_auto(GStrv) paths = find_paths(FOLDER, pattern);

	for (char **path = paths; *path; path++) {
		g_auto(descriptor) fd = open(*path, O_RDONLY | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK);

		if (fd < 0)
			continue;

		if (!flock(fd, LOCK_SH | LOCK_NB))
			unlink(*path);
		else if (read_timer(fd, timer))
			return true;
	}

	return false;
}
