// SPDX-License-Identifier: GPL-2.0-only
/* Parses the lines that describe a screen, such as "title Status" or "bar 40 CPU", into rows. */

#include <string.h>
#include <sys/stat.h>

#include "compose/rows/rows.h"
#include "util/match.h"

#define BLANKS	" \t\r"

static const char * const kinds[ROW_KINDS] = {
	"title", "text", "big", "bar", "graph", "columns", "picture", "icon", "font",
};

static void row_free(void *data)
{
	struct row *row = data;

	g_free(row->left);
	g_free(row->right);
	g_strfreev(row->columns);
	value_clear(&row->value);
	g_free(row->path);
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

/* Return text with nothing in it that a terminal, the driver or Pango would obey. */
static char *plain(const char *text, size_t len)
{
	g_autofree char *valid = g_utf8_make_valid(text, (gssize)len);
	g_autofree char *bare = without_escapes(valid);
	GString *out = g_string_new(NULL);
	int count = 0;

	for (const char *at = bare; *at && count < MOST_CHARS; at = g_utf8_next_char(at), count++) {
		gunichar c = g_utf8_get_char(at);

		/*
		 * Turn white space into spaces. Drop controls, byte-order marks and U+FE0F, which
		 * asks for an emoji in colour.
		 */
		if (g_unichar_isspace(c) || c == '\v' || c == 0x85)
			g_string_append_c(out, ' ');
		else if (!g_unichar_iscntrl(c) && c != 0xfe0f && c != 0xfeff)
			g_string_append_unichar(out, c);
	}

	return g_strchomp(g_string_free(out, FALSE));
}

static char **split_columns(const char *text)
{
	char **columns = g_strsplit(text, "\t", MOST_COLUMNS);

	for (char **column = columns; *column; column++) {
		g_autofree char *raw = *column;

		*column = g_strchug(plain(raw, strlen(raw)));
	}

	return columns;
}

struct row *rows_add(GPtrArray *rows, enum row_kind kind, const char *text)
{
	struct row *row = g_new0(struct row, 1);
	const char *tab = strchrnul(text, '\t');

	row->kind = kind;
	if (kind == ROW_COLUMNS) {
		row->columns = split_columns(text);
		text = "";
		tab = text;
	}
	row->left = plain(text, tab - text);
	row->right = g_strchug(plain(tab, strlen(tab)));

	/* Keep at most MOST_ROWS + 1 rows. The extra one tells that there were too many. */
	if (rows->len > MOST_ROWS)
		g_ptr_array_remove_index(rows, MOST_ROWS);
	g_ptr_array_add(rows, row);

	return row;
}

bool text_is_number(const char *text)
{
	int digits = 0;

	for (const char *at = text; *at; at++)
		digits += g_ascii_isdigit(*at);

	return 3 * digits >= g_utf8_strlen(text, -1);
}

/* Count the rows that only set a font or an icon. */
static guint count_settings(const GPtrArray *rows)
{
	guint count = 0;

	for (guint i = 0; i < rows->len; i++)
		count += ((const struct row *)rows->pdata[i])->kind >= ROW_ICON;

	return count;
}

bool rows_show_something(const GPtrArray *rows)
{
	return count_settings(rows) < rows->len;
}

/* Return the first word of a text, in a form that is fit for a message. */
static char *first_word(const char *text)
{
	return plain(text, MIN(strcspn(text, " \t"), 40));
}

static struct row *add_with_file(GPtrArray *rows, enum row_kind kind, const char *character,
				 const char *name, GError **error)
{
	g_autofree char *path = g_strstrip(g_strdup(name));
	struct stat info;
	struct row *row;

	if (!*path)
		return fail(error, "'%s' needs a file", kinds[kind]);
	if (stat(path, &info))
		return fail_errno(error, "%s", path);
	if (!S_ISREG(info.st_mode))
		return fail(error, "%s is not a plain file", path);

	row = rows_add(rows, kind, character);
	row->path = strcmp(path, "-") ? g_steal_pointer(&path) : g_strdup("./-");
	row->changed_ns = (gint64)info.st_ctim.tv_sec * 1000000000 + info.st_ctim.tv_nsec;

	return row;
}

static struct row *add_icon(GPtrArray *rows, const char *word, GError **error)
{
	size_t len = strcspn(word, BLANKS);
	g_autofree char *character = plain(word, len), *wrong = first_word(word);

	if (g_utf8_strlen(character, -1) != 1)
		return fail(error, "'icon' needs one character and then a file; not '%s'", wrong);

	return add_with_file(rows, ROW_ICON, character, word + len, error);
}

static struct row *add_font(GPtrArray *rows, const char *word, GError **error)
{
	g_autofree char *name = plain(word, MIN(strlen(word), 40));
	bool large = !g_ascii_strcasecmp(name, "large");
	struct row *row;

	if (!large && g_ascii_strcasecmp(name, "small"))
		return fail(error, "'font' needs large or small; not '%s'", name);

	row = rows_add(rows, ROW_FONT, "");
	row->large = large;

	return row;
}

static struct row *add_columns(GPtrArray *rows, const char *text, GError **error)
{
	g_autofree char *trimmed = g_strchomp(g_strdup(text));
	int count = 1;

	for (const char *at = trimmed; *at; at++)
		count += *at == '\t';
	if (count > MOST_COLUMNS)
		return fail(error, "'columns' takes at most %d parts; not %d", MOST_COLUMNS, count);

	return rows_add(rows, ROW_COLUMNS, text);
}

static bool is_value(const char *word)
{
	struct value value = { 0 };
	bool good = value_parse(&value, word, NULL);

	value_clear(&value);

	return good;
}

/*
 * Find the end of the value at @start. It is one word, or a series with a space after each
 * semicolon. But in "4; 5 min" and in "3;4; 5 min", the label begins with the 5.
 */
static const char *end_of_value(const char *start)
{
	const char *end = start + strcspn(start, BLANKS);

	if (start + strcspn(start, ";") + 1 != end)
		return end;

	for (int count = 1; end[-1] == ';' && *end == ' '; count++) {
		const char *next = end + strspn(end, " ");
		g_autofree char *word = g_strndup(next, strcspn(next, BLANKS));
		bool punctuated = strpbrk(word, ";/");

		if (count == 1 ? !punctuated || !is_value(word) : !punctuated && !is_value(word))
			break;
		end = next + strlen(word);
	}

	return end;
}

static struct row *add_gauge(GPtrArray *rows, enum row_kind kind, const char *text, GError **error)
{
	const char *start = text + strspn(text, " "), *rest = end_of_value(start);
	g_autofree char *word = g_strndup(start, rest - start);
	g_autoptr(GError) problem = NULL;
	struct value value = { 0 };
	struct row *row;

	if (value_parse(&value, word, &problem) && kind == ROW_BAR &&
	    (value.series || value.automatic))
		fail(&problem, "needs one number on a fixed scale, unlike a graph");
	if (problem) {
		g_autofree char *wrong = first_word(value.wrong ?: word);

		value_clear(&value);
		return fail(error, "'%s' %s; not '%s'", kinds[kind], problem->message, wrong);
	}

	row = rows_add(rows, kind, rest + (*rest == ' '));
	row->value = value;

	return row;
}

/* Parse a line into a new row of @rows. It starts at @word, which names the row's kind. */
static struct row *add_described(GPtrArray *rows, const char *word, GError **error)
{
	const char *rest = word + strcspn(word, BLANKS);
	g_autofree char *wrong = NULL;
	enum row_kind kind;

	for (kind = 0; kind < ROW_KINDS; kind++)
		if (strlen(kinds[kind]) == (size_t)(rest - word) &&
		    !g_ascii_strncasecmp(word, kinds[kind], rest - word))
			break;

	if ((kind == ROW_ICON || kind == ROW_FONT) && count_settings(rows) == MOST_SETTINGS)
		return fail(error, "a screen takes at most %d rows of icon and font",
			    MOST_SETTINGS);

	switch (kind) {
	case ROW_BAR:
	case ROW_GRAPH:
		return add_gauge(rows, kind, rest, error);
	case ROW_COLUMNS:
		return add_columns(rows, rest + (*rest != '\0'), error);
	case ROW_PICTURE:
		return add_with_file(rows, kind, "", rest, error);
	case ROW_ICON:
		return add_icon(rows, rest + strspn(rest, BLANKS), error);
	case ROW_FONT:
		return add_font(rows, rest + strspn(rest, BLANKS), error);
	case ROW_KINDS:
		wrong = first_word(word);
		return fail(error, "a row starts with %s; not with '%s'",
			    "title, text, big, bar, graph, columns, picture, icon or font", wrong);
	default:
		return rows_add(rows, kind, rest + (*rest == ' '));
	}
}

/* Ignore colour escapes and take no-break spaces as spaces, as @line may have been pasted. */
bool rows_parse(GPtrArray *rows, const char *line, int number, GError **error)
{
	g_autofree char *valid = g_utf8_make_valid(line, -1), *bare = without_escapes(valid);
	g_autoptr(GString) spaced = g_string_new(bare);
	const char *word;
	struct row *row;

	g_string_replace(spaced, "\u00a0", " ", 0);
	word = spaced->str + strspn(spaced->str, BLANKS);
	if (!*word)
		return true;

	row = add_described(rows, word, error);
	if (row)
		row->line = number;
	else
		g_prefix_error(error, "line %d: ", number);

	return row;
}
