// SPDX-License-Identifier: GPL-2.0-only
/* Writes the screen contents that LCDd has drawn to a panel's attributes in sysfs. */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "display.h"
#include "lcdd.h"
#include "shared/utf8.h"

/* Seconds to wait for the panel, as LCDd may start before it at boot. */
#define PATIENCE_S	10

/* Room for a row in UTF-8, its newline and a NUL. */
#define LINE_BYTES	(UTF8_MOST_BYTES * MOST_COLUMNS + 2)

/* Read one of the panel's attributes into @text, which stays empty if there is no such file. */
static size_t get(int folder, const char *name, char *text, size_t size)
{
	int fd = openat(folder, name, O_RDONLY | O_CLOEXEC);
	ssize_t len = fd < 0 ? 0 : read(fd, text, size - 1);

	close(fd);
	len = len < 0 ? 0 : len;
	text[len] = '\0';

	return len;
}

static int get_number(int folder, const char *name)
{
	char text[16];

	get(folder, name, text, sizeof(text));

	return (int)strtol(text, NULL, 10);
}

static bool put(int fd, const char *text)
{
	return pwrite(fd, text, strlen(text), 0) >= 0;
}

static bool set(int folder, const char *name, const char *text)
{
	int fd = openat(folder, name, O_WRONLY | O_CLOEXEC);
	bool done = fd >= 0 && put(fd, text);
	int error = errno;

	close(fd);
	errno = error;

	return done;
}

static void open_backlight(struct display *display, int folder)
{
	int level = get_number(folder, "backlight/brightness") ?:
		    get_number(folder, "backlight/max_brightness");

	display->backlight = openat(folder, "backlight/brightness", O_WRONLY | O_CLOEXEC);
	snprintf(display->brightness, sizeof(display->brightness), "%d", level);
}

/*
 * Choose the characters for horizontal bars. The small font has no gap between its rows, so bars of
 * full blocks would run together: for that font, define glyphs that are less tall.
 */
static bool define_bar(struct display *display, int folder)
{
	display->bar = display->large ? L"▏▎▍▌▋▊▉█" : L"▏▍▌▊█";
	if (!display->graphics || display->large)
		return true;

	for (int i = 0; i < 4; i++) {
		int dots = 0x1f0 >> i & 0x1f;
		char name[16], rows[64];

		snprintf(name, sizeof(name), "glyph%d", i);
		snprintf(rows, sizeof(rows), "0 0 %x %x %x %x %x 0 0 0 0 0 0 0 0 0", dots, dots,
			 dots, dots, dots);
		if (!set(folder, name, rows))
			return false;
	}
	display->bar = L"\ue000\ue001\ue002\ue003■";

	return true;
}

static bool open_files(struct display *display, int folder, const char *font)
{
	char name[24];

	display->graphics = get(folder, "font", name, sizeof(name));
	display->large = display->graphics && !strcmp(font, "large");
	if (display->graphics && !(set(folder, "font", font) && set(folder, "mode", "overlay") &&
				   set(folder, "reverse", "\n")))
		return false;

	display->columns = get_number(folder, "columns");
	display->rows = get_number(folder, "rows");
	for (int row = 0; row < display->rows; row++) {
		snprintf(name, sizeof(name), "line%d", row);
		display->lines[row] = openat(folder, name, O_RDWR | O_CLOEXEC);
		if (display->lines[row] < 0)
			return false;
	}

	open_backlight(display, folder);
	display->windows = openat(folder, "windows", O_RDONLY | O_CLOEXEC);
	display->cursor = openat(folder, "cursor", O_WRONLY | O_CLOEXEC);
	display->position = openat(folder, "cursor_position", O_WRONLY | O_CLOEXEC);

	return display->cursor >= 0 && display->position >= 0 && define_bar(display, folder);
}

bool display_open(struct display *display, const char *panel, const char *font)
{
	char path[PATH_MAX];
	int folder;

	memset(display, 0, sizeof(*display));
	snprintf(path, sizeof(path), "/sys/class/st7920/%s%s/refresh",
		 strncmp(panel, "lcd", 3) ? "lcd" : "", panel);
	for (int tries = 0; access(path, F_OK) && tries < 4 * PATIENCE_S; tries++)
		usleep(250000);

	*strrchr(path, '/') = '\0';
	folder = open(path, O_PATH | O_CLOEXEC);
	if (folder < 0) {
		report(REPORT_ERROR,
		       "st7920: there is no panel %s; run 'st7920ctl doctor' to find out why",
		       panel);
		return false;
	}

	display->failing = !open_files(display, folder, font);
	if (display->failing)
		report(REPORT_ERROR, "st7920: cannot use %s: %s%s", path, strerror(errno),
		       errno == EACCES ? "; start LCDd as root, or in the group video" :
		       errno == ENOENT ? "; the small font may not be installed" : "");
	close(folder);
	if (!display->failing)
		display->counter = cell_counter_new(path);

	return !display->failing;
}

bool display_is_hidden(const struct display *display)
{
	char list[64] = "";

	/* The first line is the window in front. An idle one hides nothing. */
	return pread(display->windows, list, sizeof(list) - 1, 0) > 0 &&
	       !memmem(list, strcspn(list, "\n") + 1, " idle\n", strlen(" idle\n"));
}

/* Tell whether the sysfs file @fd, for one row of the panel, contains exactly @line. */
static bool holds(int fd, const char *line)
{
	char found[LINE_BYTES];
	ssize_t len = pread(fd, found, sizeof(found), 0);

	return len == (ssize_t)strlen(line) && !memcmp(found, line, len);
}

/* Write a row, unless the panel has it already: a write would wake a panel that is blank. */
static bool show_row(struct display *display, int row, const wchar_t *cells)
{
	char line[LINE_BYTES], *end = line;

	/*
	 * Drop the last characters if double-width ones leave no columns for them, as the kernel
	 * driver would scroll a row that is too long.
	 */
	cell_counter_restart(display->counter);
	for (int x = 0; x < display->columns; x++) {
		if (cell_counter_add_char(display->counter, cells[x]) > display->columns)
			break;
		end = utf8_put(end, cells[x]);
	}
	memcpy(end, "\n", 2);

	return holds(display->lines[row], line) || put(display->lines[row], line);
}

/* Return true once a second, when it is time to look for rows that another program has replaced. */
static bool check_is_due(struct display *display)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	if (now.tv_sec == display->checked)
		return false;
	display->checked = now.tv_sec;

	return true;
}

void display_show(struct display *display, const struct frame *frame)
{
	static const char * const cursors[] = { "off", "underline", "blink" };
	const struct frame *shown = display->known ? &display->shown : NULL;
	bool all_rows = check_is_due(display) || !shown;
	char position[32];
	bool good = true;

	for (int row = 0; row < display->rows; row++)
		if (all_rows || wmemcmp(shown->cells[row], frame->cells[row], display->columns))
			good &= show_row(display, row, frame->cells[row]);

	snprintf(position, sizeof(position), "%d %d", frame->cursor_row, frame->cursor_column);
	if (!shown || shown->cursor_row != frame->cursor_row ||
	    shown->cursor_column != frame->cursor_column)
		good &= put(display->position, position);
	if (!shown || shown->cursor != frame->cursor)
		good &= put(display->cursor, cursors[frame->cursor]);
	if (display->backlight >= 0 && (!shown || shown->lit != frame->lit))
		put(display->backlight, frame->lit ? display->brightness : "0");

	if (!good && !display->failing)
		report(REPORT_ERROR,
		       "st7920: the panel is gone, or has another font; restart LCDd");
	if (all_rows || !good)
		display->failing = !good;
	display->shown = *frame;
	display->known = true;
}
