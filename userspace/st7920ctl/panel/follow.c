// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl text --follow */

#include <string.h>

#include "panel/attribute.h"
#include "panel/follow.h"
#include "panel/wrap.h"
#include "util/encoding.h"
#include "util/match.h"
#include "util/text_input.h"

/* A tab can take four of the 256 characters of a row. */
#define ROW_CHARS	256
#define TAB_CHARS	4

/* Leaves out what would be past the end of a row, and what has been backspaced over. */
static char *cut_to_a_row(const char *line)
{
	g_autofree char *text = compose(line);
	GString *cut = g_string_new(NULL);
	int room = ROW_CHARS;

	for (const char *at = text; *at; at = g_utf8_next_char(at)) {
		if (*at >= ' ' && at[1] == '\b' && at[2] >= ' ') {
			at++;
			continue;
		}

		room = *at == '\r' ? ROW_CHARS : room - (*at == '\t' ? TAB_CHARS : 1);
		if (room >= 0)
			g_string_append_len(cut, at, g_utf8_next_char(at) - at);
	}

	return g_string_free(cut, FALSE);
}

/*
 * Shows the lines, and after them the unfinished one in @text if that is a
 * meter or a spinner. What the panel has made of its past then stands for it.
 */
static bool show_lines(const struct follower *follower, guint rows, GString *text, GError **error)
{
	const GPtrArray *lines = follower->lines;
	int first = MAX(follower->row, 0);
	bool moving = strpbrk(text->str, "\r\b");
	guint skipped = moving && lines->len == rows, last = lines->len - skipped;
	g_autofree char *current = cut_to_a_row(moving ? text->str : "");
	g_autofree char *attribute = g_strdup_printf("line%u", first + last);
	g_autofree char *shown = NULL;
	const char *carriage_return = strrchr(current, '\r');

	for (guint i = 0; i < rows; i++)
		if (!panel_write_row(follower->panel, first + (int)i,
				     i < last ? lines->pdata[i + skipped] : i == last ? current : "",
				     error))
			return false;
	if (!moving)
		return true;

	shown = carriage_return ? panel_read(follower->panel, attribute) : NULL;
	g_string_printf(text, "%s%s", shown ?: "", carriage_return ?: current);

	return true;
}

static void add_wrapped(GPtrArray *lines, const struct panel *panel, const char *line)
{
	g_autofree char *composed = compose(line);
	g_autofree char *wrapped = wrap_text(panel, composed);
	g_auto(GStrv) rows = g_strsplit(wrapped, "\n", 0);

	for (char **row = rows; *row; row++)
		g_ptr_array_add(lines, cut_to_a_row(*row));
}

static bool take_lines(struct follower *follower, guint rows, GString *text, bool last)
{
	GPtrArray *lines = follower->lines;
	bool any = false;

	for (char *line; (line = take_line(text, last)); g_free(line), any = true) {
		if (follower->wrap && *line)
			add_wrapped(lines, follower->panel, line);
		else
			g_ptr_array_add(lines, cut_to_a_row(line));
		if (lines->len > rows)
			g_ptr_array_remove_range(lines, 0, lines->len - rows);
	}

	return any;
}

bool follower_take(GString *text, bool last, void *data, GError **error)
{
	struct follower *follower = data;
	const char *path = follower->panel->path;
	int rows = follower->row < 0 ? panel_number(follower->panel, "rows", error) : 1;

	if (rows < 0)
		return false;

	/* A program that clears the screen, or moves about on it, gets it for itself. */
	if (!follower->whole && follower->row < 0 && matches("\f|\033\\[[0-9;]*[HJ]", text->str)) {
		follower->whole = true;
		follower->fd = attribute_open(path, "text", error);
	}
	if (follower->whole)
		return follower->fd >= 0 &&
		       attribute_append(path, "text", follower->fd, text->str, error) &&
		       g_string_truncate(text, 0);

	follower->lines = follower->lines ?: g_ptr_array_new_with_free_func(g_free);
	if (!take_lines(follower, rows, text, last) && !strpbrk(text->str, "\r\b"))
		return true;

	return show_lines(follower, rows, text, error);
}
