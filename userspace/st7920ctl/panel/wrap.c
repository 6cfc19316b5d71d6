// SPDX-License-Identifier: GPL-2.0-only
/* Breaks lines between words, and aligns them. The driver breaks a line wherever the row ends. */

#include <string.h>

#include "panel/wrap.h"
#include "shared/cell_counter.h"
#include "util/match.h"

static bool is_blank(gunichar c)
{
	return c == '\t' || g_unichar_break_type(c) == G_UNICODE_BREAK_SPACE || c == 0x200b;
}

/* Chinese and Japanese may break between any two characters, except at their punctuation. */
static bool may_break(gunichar earlier, gunichar last, gunichar next)
{
	GUnicodeBreakType before = g_unichar_break_type(last), after = g_unichar_break_type(next);

	if (is_blank(next))
		return false;
	if (is_blank(last))
		return true;
	if (last == '-')
		return g_unichar_isalpha(earlier) && g_unichar_isalpha(next);
	if (after == G_UNICODE_BREAK_IDEOGRAPHIC)
		return before != G_UNICODE_BREAK_OPEN_PUNCTUATION;

	return before == G_UNICODE_BREAK_IDEOGRAPHIC &&
	       (after == G_UNICODE_BREAK_OPEN_PUNCTUATION || after == G_UNICODE_BREAK_ALPHABETIC ||
		after == G_UNICODE_BREAK_NUMERIC);
}

static int escape_length(const GRegex *escape, const char *at)
{
	g_autoptr(GMatchInfo) match = NULL;
	int end = 0;

	if (*at == '\033' && g_regex_match(escape, at, G_REGEX_MATCH_ANCHORED, &match))
		g_match_info_fetch_pos(match, 0, NULL, &end);

	return end;
}

/* Append one row of up to @columns cells to @out, and return the rest of the text. */
static const char *add_row(struct cell_counter *counter, int columns, const GRegex *escape,
			   const char *start, GString *out)
{
	gunichar earlier = 0, last = 0;
	size_t kept = out->len, break_len = 0;
	const char *at = start, *resume = NULL;
	bool words = false;
	int column = 0;

	cell_counter_restart(counter);
	while (*at && *at != '\n') {
		int len = escape_length(escape, at);
		gunichar c = g_utf8_get_char(at);

		if (len) {
			g_string_append_len(out, at, len);
			column = cell_counter_add(counter, at, len);
			at += len;
			continue;
		}

		if (words && may_break(earlier, last, c)) {
			resume = at;
			break_len = kept;
		}
		column = cell_counter_add_char(counter, (wchar_t)c);
		if (!column) {
			resume = NULL;
			words = false;
		}
		if (column > columns && !is_blank(c) && at > start) {
			g_string_truncate(out, resume ? break_len : out->len);
			g_string_append_c(out, '\n');
			return resume ?: at;
		}

		/* Drop a blank past the end of the row, as it would start a row of its own. */
		if (column <= columns || !is_blank(c))
			g_string_append_unichar(out, c);
		if (!is_blank(c)) {
			kept = out->len;
			words = column > 0;
		}
		earlier = last;
		last = c;
		at = g_utf8_next_char(at);
	}

	if (*at)
		g_string_append_c(out, *at++);

	return at;
}

char *wrap_text(const struct panel *panel, const char *text)
{
	g_autoptr(GRegex) escape = g_regex_new(ESCAPE_SEQUENCE, G_REGEX_RAW, 0, NULL);
	int columns = MAX(panel_number(panel, "columns", NULL), 1);
	g_autofree struct cell_counter *counter = cell_counter_new(panel->path);
	GString *out = g_string_new(NULL);

	while (*text)
		text = add_row(counter, columns, escape, text, out);

	return g_string_free(out, FALSE);
}

/* Return the column at which @line ends if that many @spaces go before it. */
static int end_of(struct cell_counter *counter, int spaces, const char *line)
{
	cell_counter_restart(counter);
	while (spaces--)
		cell_counter_add_char(counter, ' ');

	return cell_counter_add(counter, line, strlen(line));
}

char *align_text(const struct panel *panel, const char *text, enum alignment alignment)
{
	g_auto(GStrv) lines = NULL;
	g_autofree struct cell_counter *counter = NULL;
	int columns;

	if (alignment == ALIGN_LEFT)
		return g_strdup(text);

	columns = panel_number(panel, "columns", NULL);
	counter = cell_counter_new(panel->path);
	lines = g_strsplit(text, "\n", 0);
	for (char **line = lines; *line; line++) {
		g_autofree char *bare = g_strstrip(*line);
		int spaces = *bare ? (columns - end_of(counter, 0, bare)) * (int)alignment / 2 : 0;

		/*
		 * Indent less until the line fits. Indenting can widen the text itself, as the
		 * driver may pad a double-width character to start on an even column.
		 */
		while (spaces > 0 && end_of(counter, spaces, bare) > columns)
			spaces--;
		*line = g_strdup_printf("%*s%s", MAX(spaces, 0), "", bare);
	}

	return g_strjoinv("\n", lines);
}
