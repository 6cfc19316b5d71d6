// SPDX-License-Identifier: GPL-2.0-only
/* Breaks lines between words, and aligns them. The driver breaks a line wherever the row ends. */

#include <string.h>

#include "panel/font.h"
#include "panel/wrap.h"
#include "util/match.h"

#define TAB_STOP	4
#define FIRST_GLYPH	0xe000
#define WIDE_GLYPHS	4
#define LAST_ROM_CODE	0xe1ff

struct shape {
	int columns;
	bool has_wide;	/* only the large font of an ST7920 has characters of two columns */
	bool splits_kana;	/* a character LCD has a voiced one's mark in another cell */
	GRegex *escape;
};

/* Many symbols and scripts are wide only because the narrow font lacks them. */
static bool is_wide(gunichar c)
{
	static struct font narrow;
	static bool tried;

	if (c < 0x500 || c > 0xffff)
		return false;
	if (c >= FIRST_GLYPH && c <= LAST_ROM_CODE)
		return c < FIRST_GLYPH + WIDE_GLYPHS;
	if (g_unichar_iswide(c))
		return true;

	if (!tried)
		font_read(&narrow, "8x16.psf");
	tried = true;

	return narrow.glyphs && !font_glyph(&narrow, c);
}

/* The column after @c. A wide character from the chip's memory starts on an even one. */
static int advance(const struct shape *shape, int column, gunichar c)
{
	if (c == '\r' || c == '\f')
		return 0;
	if (c == '\b')
		return MAX(column - 1, 0);
	if (c == '\t')
		return column + TAB_STOP - column % TAB_STOP;
	if (g_unichar_iszerowidth(c) || c == 0xad)
		return column;
	if (shape->splits_kana && c >= 0x3040 && c < 0x3100)
		return column + (int)g_unichar_fully_decompose(c, FALSE, NULL, 0);
	if (!shape->has_wide || !is_wide(c))
		return column + 1;

	return column + 2 + (g_unichar_get_script(c) == G_UNICODE_SCRIPT_HANGUL ? 0 : column % 2);
}

static bool is_blank(gunichar c)
{
	return c == '\t' || g_unichar_break_type(c) == G_UNICODE_BREAK_SPACE || c == 0x200b;
}

/* Chinese and Japanese have no spaces, but their punctuation stays with its neighbour. */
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

static int escape_length(const struct shape *shape, const char *at)
{
	g_autoptr(GMatchInfo) match = NULL;
	int end = 0;

	if (*at == '\033' && g_regex_match(shape->escape, at, G_REGEX_MATCH_ANCHORED, &match))
		g_match_info_fetch_pos(match, 0, NULL, &end);

	return end;
}

/* Adds one row to @out, and returns where the next starts. */
static const char *add_row(const struct shape *shape, const char *start, GString *out)
{
	gunichar earlier = 0, last = 0;
	size_t kept = out->len, break_len = 0;
	const char *at = start, *resume = NULL;
	bool words = false;
	int column = 0;

	while (*at && *at != '\n') {
		int len = escape_length(shape, at);
		gunichar c = g_utf8_get_char(at);

		if (len) {
			g_string_append_len(out, at, len);
			at += len;
			if (at[-1] == 'H')
				column = 0;
			continue;
		}

		if (words && may_break(earlier, last, c)) {
			resume = at;
			break_len = kept;
		}
		column = advance(shape, column, c);
		if (!column && !g_unichar_iszerowidth(c)) {
			resume = NULL;
			words = false;
		}
		if (column > shape->columns && !is_blank(c) && at > start) {
			g_string_truncate(out, resume ? break_len : out->len);
			g_string_append_c(out, '\n');
			return resume ?: at;
		}

		/* A blank past the end would start a row of its own. */
		if (column <= shape->columns || !is_blank(c))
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

static struct shape shape_of(const struct panel *panel, GRegex *escape)
{
	g_autofree char *font = panel_read(panel, "font");

	return (struct shape){ MAX(panel_number(panel, "columns", NULL), 1),
			       !g_strcmp0(font, "large"), !panel->graphics, escape };
}

char *wrap_text(const struct panel *panel, const char *text)
{
	g_autoptr(GRegex) escape = g_regex_new(ESCAPE_SEQUENCE, G_REGEX_RAW, 0, NULL);
	struct shape shape = shape_of(panel, escape);
	GString *out = g_string_new(NULL);

	while (*text)
		text = add_row(&shape, text, out);

	return g_string_free(out, FALSE);
}

static int end_of(const struct shape *shape, int column, const char *at)
{
	for (int len; *at; at = len ? at + len : g_utf8_next_char(at)) {
		len = escape_length(shape, at);
		column = len ? column : advance(shape, column, g_utf8_get_char(at));
	}

	return column;
}

char *align_text(const struct panel *panel, const char *text, enum alignment alignment)
{
	g_autoptr(GRegex) escape = NULL;
	g_auto(GStrv) lines = NULL;
	struct shape shape;

	if (alignment == ALIGN_LEFT)
		return g_strdup(text);

	escape = g_regex_new(ESCAPE_SEQUENCE, G_REGEX_RAW, 0, NULL);
	shape = shape_of(panel, escape);
	lines = g_strsplit(text, "\n", 0);
	for (char **line = lines; *line; line++) {
		g_autofree char *bare = g_strstrip(*line);
		int spaces =
			*bare ? (shape.columns - end_of(&shape, 0, bare)) * (int)alignment / 2 : 0;

		while (spaces > 0 && end_of(&shape, spaces, bare) > shape.columns)
			spaces--;
		*line = g_strdup_printf("%*s%s", MAX(spaces, 0), "", bare);
	}

	return g_strjoinv("\n", lines);
}
