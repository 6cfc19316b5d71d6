// SPDX-License-Identifier: GPL-2.0-only
/* Reads the description of a screen. */

#include <math.h>
#include <string.h>
#include <sys/stat.h>

#include "compose/rows.h"
#include "util/match.h"

static void row_free(void *data)
{
	struct row *row = data;

	g_free(row->left);
	g_free(row->right);
	g_free(row);
}

GPtrArray *rows_new(void)
{
	return g_ptr_array_new_with_free_func(row_free);
}

static char *without_escapes(const char *text)
{
	g_autoptr(GRegex) escape = strchr(text, '\033') ? g_regex_new(ESCAPE_SEQUENCE, 0, 0, NULL) :
							   NULL;

	return escape ? g_regex_replace_literal(escape, text, -1, 0, "", 0, NULL) : g_strdup(text);
}

/* Leaves nothing that a terminal, the driver or Pango would obey. */
static char *plain(const char *text, size_t len)
{
	g_autofree char *valid = g_utf8_make_valid(text, (gssize)len);
	g_autofree char *bare = without_escapes(valid);
	GString *out = g_string_new(NULL);
	int count = 0;

	for (const char *at = bare; *at && count < MOST_CHARS; at = g_utf8_next_char(at), count++) {
		gunichar c = g_utf8_get_char(at);

		/* U+FE0F asks for an emoji in colour. */
		if (g_unichar_isspace(c) || c == '\v' || c == 0x85)
			g_string_append_c(out, ' ');
		else if (!g_unichar_iscntrl(c) && c != 0xfe0f && c != 0xfeff)
			g_string_append_unichar(out, c);
	}

	return g_strchomp(g_string_free(out, FALSE));
}

struct row *rows_add(GPtrArray *rows, enum row_kind kind, const char *text)
{
	struct row *row = g_new0(struct row, 1);
	const char *tab = strchrnul(text, '\t');

	row->kind = kind;
	row->left = plain(text, tab - text);
	row->right = g_strchug(plain(tab, strlen(tab)));

	/* One more than can show stays, to tell that there were too many. */
	if (rows->len > MOST_ROWS)
		g_ptr_array_remove_index(rows, MOST_ROWS);
	g_ptr_array_add(rows, row);

	return row;
}

static bool read_number(const char **at, double *number)
{
	size_t len = strspn(*at, "+-0123456789.,");
	g_autofree char *digits = g_strdelimit(g_strndup(*at, len), ",", '.');
	char *end;

	*number = g_ascii_strtod(digits, &end);
	*at += len;

	return len && !*end && isfinite(*number);
}

/* N/0 is empty: a stream has no length. */
static bool read_value(const char **at, double *value)
{
	double whole = 100;

	if (!read_number(at, value) || (**at == '/' && (++*at, !read_number(at, &whole))))
		return false;

	*at += **at == '%';
	*value = whole > 0 ? CLAMP(*value / whole, 0, G_MAXFLOAT) : 0;

	return whole >= 0 && strchr(" \t\r", **at);
}

static bool add_picture(GPtrArray *rows, const char *name, int number, GError **error)
{
	g_autofree char *path = g_strstrip(g_strdup(name));
	struct stat info;
	struct row *row;

	if (!*path)
		return fail(error, "line %d: 'picture' needs a file", number);
	if (stat(path, &info))
		return fail_errno(error, "line %d: %s", number, path);
	if (!S_ISREG(info.st_mode))
		return fail(error, "line %d: %s is not a plain file", number, path);

	row = rows_add(rows, ROW_PICTURE, "");
	g_free(row->left);
	row->left = strcmp(path, "-") ? g_steal_pointer(&path) : g_strdup("./-");
	row->value = (double)info.st_ctim.tv_sec + (double)info.st_ctim.tv_nsec / 1e9;
	row->line = number;

	return true;
}

static char *first_word(const char *text)
{
	return plain(text, MIN(strcspn(text, " \t"), 40));
}

static bool parse_bare(GPtrArray *rows, const char *line, int number, GError **error)
{
	static const char * const kinds[] = { "title", "text", "big", "bar", "graph", "picture" };
	const char *word = line + strspn(line, " \t\r"), *rest = word + strcspn(word, " \t\r");
	g_autofree char *wrong = NULL;
	double value = 0;
	size_t kind;

	if (!*word)
		return true;

	for (kind = 0; kind < G_N_ELEMENTS(kinds); kind++)
		if (strlen(kinds[kind]) == (size_t)(rest - word) &&
		    !g_ascii_strncasecmp(word, kinds[kind], rest - word))
			break;
	if (kind == G_N_ELEMENTS(kinds)) {
		wrong = first_word(word);
		return fail(error, "line %d: a row starts with %s; not with '%s'", number,
			    "title, text, big, bar, graph or picture", wrong);
	}
	if (kind == ROW_PICTURE)
		return add_picture(rows, rest, number, error);

	if (kind == ROW_BAR || kind == ROW_GRAPH) {
		word = rest + strspn(rest, " ");
		rest = word;
		if (!read_value(&rest, &value)) {
			wrong = first_word(word);
			return fail(error, "line %d: '%s' needs a value such as %s; not '%s'",
				    number, kinds[kind], "40, 12.5% or 83/245", wrong);
		}
	}

	rows_add(rows, kind, rest + (*rest == ' '))->value = value;

	return true;
}

/* What was pasted from a terminal or a web page may have colours, and spaces that do not break. */
bool rows_parse(GPtrArray *rows, const char *line, int number, GError **error)
{
	g_autofree char *valid = g_utf8_make_valid(line, -1), *bare = without_escapes(valid);
	g_autoptr(GString) spaced = g_string_new(bare);

	g_string_replace(spaced, "\u00a0", " ", 0);

	return parse_bare(rows, spaced->str, number, error);
}
