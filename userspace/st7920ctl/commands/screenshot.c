// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl screenshot: saves or prints what the display shows. */

#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>

#include "commands/cli/options.h"
#include "commands/cli/output.h"
#include "commands/commands.h"
#include "panel/snapshot.h"
#include "util/file.h"
#include "util/loop.h"

/* The time between two screenshots in the terminal. The liquid crystal changes no faster. */
#define INTERVAL_MS	200

struct run {
	const char *file;
	struct bitmap *last;
	int lines;		/* terminal lines that the last picture took */
};

static bool is_on(const struct bitmap *bitmap, int x, int y)
{
	return x < bitmap->width && y < bitmap->height && *pixel_at(bitmap, x, y);
}

static gunichar blocks_at(const struct bitmap *bitmap, int x, int y)
{
	return L" ▀▄█"[is_on(bitmap, x, y) + 2 * is_on(bitmap, x, y + 1)];
}

static gunichar braille_at(const struct bitmap *bitmap, int x, int y)
{
	static const guint8 bits[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	gunichar c = L'⠀';

	for (int dot = 0; dot < 8; dot++)
		c |= is_on(bitmap, x + dot % 2, y + dot / 2) << bits[dot / 2][dot % 2];

	return c;
}

/*
 * Print the picture in half-block characters; or, if the terminal is small, in braille characters,
 * which need half the width and height.
 */
static bool print(struct run *run, const struct bitmap *bitmap, GError **error)
{
	g_autoptr(GString) out = g_string_new(NULL);
	struct winsize window = { 0 };
	bool terminal = !ioctl(STDOUT_FILENO, TIOCGWINSZ, &window);
	bool small = window.ws_col &&
		     (window.ws_col < bitmap->width || window.ws_row <= (bitmap->height + 1) / 2);

	if (run->lines && terminal)
		g_string_printf(out, "\033[%dA\033[J", run->lines);
	else if (run->lines)
		g_string_append_c(out, '\f');

	run->lines = 0;
	for (int y = 0; y < bitmap->height; y += 2 + 2 * small, run->lines++) {
		for (int x = 0; x < bitmap->width; x += 1 + small)
			g_string_append_unichar(out,
						(small ? braille_at : blocks_at)(bitmap, x, y));
		g_string_append_c(out, '\n');
	}

	return write_output("-", out->str, out->len, error);
}

static bool draw(struct output *output, GError **error)
{
	struct run *run = output->data;
	g_autofree struct bitmap *before = run->last;
	struct bitmap *now = snapshot_take(output->panel, error);

	run->last = now;
	if (!now ||
	    (before && !memcmp(before->pixels, now->pixels, (size_t)now->width * now->height)))
		return now;

	return run->file ? bitmap_save_png(now, run->file, error) : print(run, now, error);
}

bool command_screenshot(int argc, char **argv, GError **error)
{
	gboolean following = FALSE;
	const GOptionEntry options[] = {
		{ "follow", 'F', 0, G_OPTION_ARG_NONE, &following, "Keep it up to date", NULL },
		G_OPTION_ENTRY_NULL
	};
	struct run run = { 0 };
	struct output output = { .drawing = DRAWS_NOTHING, .draw = draw, .data = &run };

	parse_options(&argc, &argv, options);
	if (argc > 2)
		usage_error("screenshot takes one file, and got '%s' too", argv[2]);

	run.file = argv[1];
	output.lasting = following;
	if (!output_open(&output, error))
		return false;
	if (!following)
		return output_draw(&output, error);

	while (output_draw(&output, error))
		loop_wait(NO_FD, INTERVAL_MS, NULL);

	return false;
}
