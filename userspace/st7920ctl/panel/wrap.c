// SPDX-License-Identifier: GPL-2.0-only
/* Breaks lines between words, and aligns them. The driver breaks a line wherever the row ends. */

#include <string.h>

#include "panel/wrap.h"
#include "shared/cell_counter.h"

char *wrap_text(const struct panel *panel, const char *text)
{
	int columns = MAX(panel_number(panel, "columns", NULL), 2);
	g_autofree struct cell_counter *counter = cell_counter_new(panel->path);
	const char *end = strchr(text, '\0'), *next;
	GString *out = g_string_new(NULL);
	size_t len;

	for (; text < end; text = next) {
		next = cell_counter_break(counter, columns, text, end, &len);
		g_string_append_len(out, text, (gssize)len);
		if (next < end || end[-1] == '\n')
			g_string_append_c(out, '\n');
	}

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
