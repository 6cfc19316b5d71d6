// SPDX-License-Identifier: GPL-2.0-only
/* Shows the last lines of a stream on a panel, for "st7920ctl text --follow". */

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "panel/attribute.h"
#include "panel/text_follow.h"
#include "util/encoding.h"
#include "util/match.h"
#include "util/text_input.h"

/* The most characters that the driver stores for a row, and the most that one tab becomes. */
#define ROW_CHARS	256
#define TAB_CHARS	4

#define MOST_ROWS	8

struct follower {
	const struct panel *panel;
	int row;
	bool wrap;
	enum alignment alignment;
	GPtrArray *lines;
	GString *rest;		/* the unfinished line; or with @whole, all that has come */
	bool whole;		/* the stream moves the cursor, so goes unchanged to @fd */
	int fd;
	size_t sent;		/* how many bytes of @rest have been written to @fd */
	guint64 binding;
	char *shown;		/* the panel's text after the last drawing */
};

struct follower *follower_new(const struct panel *panel, int row, bool wrap,
			      enum alignment alignment)
{
	struct follower follower = {
		.panel = panel, .row = row, .wrap = wrap, .fd = -1, .rest = g_string_new(NULL),
		.alignment = alignment, .lines = g_ptr_array_new_with_free_func(g_free),
	};

	return g_memdup2(&follower, sizeof(follower));
}

/* Return @line without the characters that a row cannot store or that a backspace overwrites. */
static char *cut_to_a_row(const char *line)
{
	g_autofree char *text = normalize_nfc(line);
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
 * Show the last complete lines of the stream. Show the unfinished line too if it rewrites itself
 * with CR or backspace, as a progress meter does. So that such a line cannot grow for ever, its
 * text before the last CR is then replaced by what the panel's row shows.
 */
static bool show_lines(const struct follower *follower, guint rows, GError **error)
{
	const GPtrArray *lines = follower->lines;
	int first = MAX(follower->row, 0);
	GString *text = follower->rest;
	bool moving = strpbrk(text->str, "\r\b");
	guint last = MIN(lines->len, rows - moving), skipped = lines->len - last;
	g_autofree char *current = cut_to_a_row(moving ? text->str : "");
	g_autofree char *attribute = g_strdup_printf("line%u", first + last);
	g_autofree char *shown = NULL;
	const char *carriage_return = strrchr(current, '\r');

	for (guint i = 0; i < rows; i++) {
		g_autofree char *whole = align_text(follower->panel,
						    i < last ? lines->pdata[i + skipped] : "",
						    follower->alignment);

		if (!panel_write_row(follower->panel, first + (int)i, i == last ? current : whole,
				     error))
			return false;
	}
	if (!moving)
		return true;

	shown = carriage_return ? panel_read(follower->panel, attribute) : NULL;
	g_string_printf(text, "%s%s", shown ?: "", carriage_return ?: current);

	return true;
}

static void add_wrapped(GPtrArray *lines, const struct panel *panel, const char *line)
{
	g_autofree char *composed = normalize_nfc(line);
	g_autofree char *wrapped = wrap_text(panel, composed);
	g_auto(GStrv) rows = g_strsplit(wrapped, "\n", 0);

	for (char **row = rows; *row; row++)
		g_ptr_array_add(lines, cut_to_a_row(*row));
}

bool follower_take(struct follower *follower, GString *text, bool last)
{
	GPtrArray *lines = follower->lines;
	GString *rest = follower->rest;
	bool any = false;

	g_string_append(rest, text->str);
	g_string_truncate(text, 0);

	/* Once a stream clears the screen or positions the cursor, pass it on unchanged. */
	if (!follower->whole && follower->row < 0)
		follower->whole = matches("\f|\033\\[[0-9;]*[HJ]", rest->str);

	/*
	 * To limit memory, replace the input that was already written to the panel by the text that
	 * the panel showed as a result.
	 */
	if (follower->whole && rest->len > TEXT_LIMIT) {
		g_string_erase(rest, 0, (gssize)(follower->sent ?: rest->len));
		g_string_prepend(rest, follower->shown ?: "");
		follower->sent = follower->sent ? strlen(follower->shown ?: "") : 0;
	}
	if (follower->whole)
		return true;

	for (char *line; (line = take_line(rest, last)); g_free(line), any = true) {
		if (follower->wrap && *line)
			add_wrapped(lines, follower->panel, line);
		else
			g_ptr_array_add(lines, cut_to_a_row(line));
		if (lines->len > MOST_ROWS)
			g_ptr_array_remove_range(lines, 0, lines->len - MOST_ROWS);
	}
	g_string_truncate(rest, TEXT_LIMIT);

	return any || strpbrk(rest->str, "\r\b");
}

/*
 * Write the unsent part of the stream to the panel. With @anew, replace the panel's text by the
 * whole stream instead.
 */
static bool show_whole(struct follower *follower, bool anew, GError **error)
{
	const char *path = follower->panel->path;
	size_t sent = anew ? 0 : follower->sent;

	follower->sent = 0;
	if (!sent) {
		close(follower->fd);
		follower->fd = attribute_open(path, "text", error);
	}
	if (follower->fd < 0 ||
	    !attribute_append(path, "text", follower->fd, follower->rest->str + sent, error))
		return false;

	/*
	 * Set O_APPEND for later writes. Without it, once another program wrote to the panel
	 * unnoticed, the driver would ignore all further writes to this open file.
	 */
	fcntl(follower->fd, F_SETFL, O_APPEND);
	follower->sent = follower->rest->len;

	return true;
}

bool follower_draw(struct follower *follower, bool *overwritten, GError **error)
{
	const struct panel *panel = follower->panel;
	bool rebound = follower->binding != panel->binding, changed, drawn;
	g_autofree char *now = NULL;
	int rows;

	if (follower->row >= 0)
		return show_lines(follower, 1, error);

	now = panel_read(panel, "text");
	changed = now && follower->shown && strcmp(now, follower->shown);
	*overwritten |= changed && !rebound;

	rows = panel_number(panel, "rows", error);
	drawn = rows > 0 && (follower->whole ? show_whole(follower, changed || rebound, error) :
					       show_lines(follower, rows, error));
	g_free(follower->shown);
	follower->shown = panel_read(panel, "text");
	follower->binding = panel->binding;

	return drawn;
}
