// SPDX-License-Identifier: GPL-2.0-only
/* Draws in a window (a layer over the panel's own text and graphics), and lists the windows. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "panel/attribute.h"
#include "panel/window.h"
#include "util/file.h"

#define IDLE		" idle"
#define DIALOG_MODE	"\033[?7920h"

static char *device_of(const struct panel *panel)
{
	return g_strconcat("/dev/st7920-window", panel->name + strlen("lcd"), NULL);
}

int window_open(const struct panel *panel, enum window_kind kind, GError **error)
{
	static const int flags[] = {
		[WINDOW_PLAIN] = O_WRONLY,
		[WINDOW_IDLE] = O_WRONLY | O_APPEND,
		[WINDOW_DIALOG] = O_RDWR | O_NONBLOCK,
	};
	g_autofree char *path = device_of(panel);
	int window;

	if (!panel_needs(panel, kind == WINDOW_DIALOG ? "held_brightness" : "windows", error))
		return -1;

	window = open(path, flags[kind] | O_CLOEXEC);
	if (window < 0 && errno == EBUSY)
		fail(error, "%s has %d windows open, which is the most; to see whose, run: %s %s",
		     panel->name, MOST_WINDOWS, "sudo fuser -v", path);
	else if (window < 0)
		explain_errno(path, error);

	/* If this fails, so will the first drawing, which reports it. */
	if (window >= 0 && kind == WINDOW_DIALOG)
		dprintf(window, DIALOG_MODE);

	return window;
}

/* Send @bytes to a window in a single write, so that the display changes only once. */
static bool send_to(const struct panel *panel, int window, const GString *bytes, GError **error)
{
	g_autofree char *path = NULL;

	if (write(window, bytes->str, bytes->len) >= 0)
		return true;

	path = device_of(panel);

	return explain_errno(path, error);
}

/* Pack a row of black and white @pixels into @bits, and return a pointer past the last byte. */
static char *pack_row(char *bits, const guint8 *pixels, int width, guint8 flip)
{
	int x;

	/* Pack eight pixels at a time: a multiplication gathers their low bits in the top byte. */
	for (x = 0; x + 8 <= width; x += 8) {
		guint64 eight;

		memcpy(&eight, pixels + x, sizeof(eight));
		eight = GUINT64_FROM_LE(eight) & 0x0101010101010101;
		*bits++ = (char)(eight * 0x8040201008040201 >> 56 ^ flip);
	}
	if (x == width)
		return bits;

	for (*bits = (char)flip; x < width; x++)
		*bits = (char)(*bits ^ (pixels[x] & 0x80 >> x % 8));

	return bits + 1;
}

/* The driver does not apply the panel's "invert" setting to a window, so that is done here. */
bool window_draw_bitmap(const struct panel *panel, int window, const struct bitmap *bitmap,
			GError **error)
{
	guint8 flip = panel_number(panel, "invert", NULL) == 1 ? 0xff : 0;
	g_autoptr(GString) pbm = g_string_new(NULL);
	size_t header;
	char *bits;

	g_string_printf(pbm, "P4\n%d %d\n", bitmap->width, bitmap->height);
	header = pbm->len;
	g_string_set_size(pbm, header + (size_t)(bitmap->width + 7) / 8 * bitmap->height);
	bits = pbm->str + header;
	for (int y = 0; y < bitmap->height; y++)
		bits = pack_row(bits, pixel_at(bitmap, 0, y), bitmap->width, flip);

	return send_to(panel, window, pbm, error);
}

/* Move to each row and erase it first, so that a line that is too long cannot shift the rest. */
bool window_draw_cells(const struct panel *panel, int window, char * const *lines,
		       unsigned int moving, GError **error)
{
	g_autoptr(GString) text = g_string_new(NULL);

	for (int row = 0; lines[row]; row++)
		g_string_append_printf(text, "\033[%dH\033[2K%s%s", row + 1,
				       moving >> row & 1 ? "\033[z" : "", lines[row]);

	return send_to(panel, window, text, error);
}

/* Return the command that a process of this tool was given, such as "menu"; or NULL. */
static char *command_of(const char *process)
{
	g_autofree char *path = g_build_filename(process, "cmdline", NULL), *words = NULL;
	bool is_value = true;
	gsize len;

	if (!g_file_get_contents(path, &words, &len, NULL))
		return NULL;

	/* Pass over the program's name, and the one option that may come before the command. */
	for (const char *word = words; word < words + len; word += strlen(word) + 1) {
		if (!is_value && *word != '-')
			return g_strdup(word);
		is_value = !strcmp(word, "-p") || !strcmp(word, "--panel");
	}

	return NULL;
}

/* Read a line of the attribute "windows". A name can end in " idle" too, so ask the process. */
static void read_window(struct window_info *window, const char *line)
{
	g_autofree char *process = NULL, *own_name = NULL, *command = NULL;
	char *name;
	size_t len;

	window->pid = (int)strtol(line, &name, 10);
	name += *name == ' ';
	process = g_strdup_printf("/proc/%d", window->pid);
	own_name = read_file(process, "comm");
	window->idle = g_str_has_suffix(name, IDLE) && g_strcmp0(name, own_name);
	len = strlen(name) - (window->idle ? strlen(IDLE) : 0);

	command = g_strcmp0(own_name, "st7920ctl") ? NULL : command_of(process);
	g_snprintf(window->name, sizeof(window->name), "%.*s%s%s", (int)len, name,
		   command ? " " : "", command ?: "");
}

int window_list(const struct panel *panel, struct window_info windows[MOST_WINDOWS])
{
	g_autofree char *text = panel_read(panel, "windows");
	g_auto(GStrv) lines = g_strsplit(text ?: "", "\n", MOST_WINDOWS);
	int count;

	for (count = 0; lines[count]; count++)
		read_window(&windows[count], lines[count]);

	return count;
}

bool window_read_change(int window, enum window_state *state, gint64 *us)
{
	char line[32] = "";

	/* Read byte by byte, so as to take no part of the next line. */
	for (size_t len = 0; len < sizeof(line) - 1 && !strchr(line, '\n'); len++)
		if (read(window, line + len, 1) != 1)
			return false;

	*state = g_str_has_prefix(line, "shown") ? WINDOW_SHOWN :
		 g_str_has_prefix(line, "covered") ? WINDOW_COVERED : WINDOW_HIDDEN;
	*us = g_ascii_strtoll(strchrnul(line, ' '), NULL, 10);

	return true;
}
