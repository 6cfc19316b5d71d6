// SPDX-License-Identifier: GPL-2.0-only
/* Finds the lists of numbers in source code, whatever language is around them. */

#include <string.h>

#include "picture/source/number_lists.h"
#include "util/match.h"

/* The fewest plain numbers that count as a list. Fewer are taken for the arguments of a call. */
#define FEWEST_NUMBERS	4
#define MOST_NUMBERS	3200000
#define MOST_LISTS	256
#define MOST_WORDS	65536

struct reader {
	struct number_lists *found;
	const char *at;
	bool bare_hex;		/* the text has nothing but numbers, in hex with no prefix */
	int depth;		/* of brackets */
	char name[64];
	bool named;		/* @name is final for this statement */
	guint total;

	struct number_list *list;	/* the list being read, or NULL */
	guint in_row, rows;
	int list_depth;
};

static void free_list(void *data)
{
	struct number_list *list = data;

	g_free(list->name);
	g_array_unref(list->values);
	g_free(list);
}

static void keep(GString *words, const char *text, size_t len)
{
	if (words->len < MOST_WORDS)
		g_string_append_len(words, text, (gssize)MIN(len, MOST_WORDS));
}

static void end_row(struct reader *reader)
{
	struct number_list *list = reader->list;

	if (!list || !reader->in_row)
		return;

	list->row = !reader->rows++ || list->row == reader->in_row ? reader->in_row : 0;
	reader->in_row = 0;
}

static void end_list(struct reader *reader)
{
	struct number_list *list = reader->list;

	if (!list)
		return;

	end_row(reader);
	reader->list = NULL;
	list->row = reader->rows > 1 ? list->row : 0;
	reader->found->too_long |= reader->found->lists->len == MOST_LISTS;
	if ((list->values->len >= FEWEST_NUMBERS || (list->bits && reader->list_depth > 0)) &&
	    !reader->found->too_long)
		g_ptr_array_add(reader->found->lists, list);
	else
		free_list(list);
}

static void add_number(struct reader *reader, guint32 value, unsigned int bits, bool binary)
{
	/* Start a new list at another bracket depth, so the 0 of createChar(0, [...]) stays out. */
	if (reader->depth != reader->list_depth)
		end_list(reader);

	if (!reader->list) {
		reader->list = g_new0(struct number_list, 1);
		reader->list->name = g_strdup(reader->name);
		reader->list->values = g_array_new(FALSE, FALSE, sizeof(guint32));
		reader->list_depth = reader->depth;
		reader->rows = 0;
	}

	reader->found->too_long |= ++reader->total > MOST_NUMBERS;
	if (!reader->found->too_long)
		g_array_append_val(reader->list->values, value);
	reader->list->bits = MAX(reader->list->bits, bits);
	reader->list->binary |= binary;
	reader->in_row++;
}

/* Add a number to the list if its @digits are valid in @base. Skip separators and C's suffixes. */
static bool take_digits(struct reader *reader, const char *digits, const char *end, int base)
{
	unsigned int count = 0;
	guint64 value = 0;

	while (end > digits && strchr("uUlL", end[-1]))
		end--;
	for (; digits < end && value <= G_MAXUINT32; digits++) {
		int digit = g_ascii_xdigit_value(*digits);

		if (count && (*digits == '_' || *digits == '\''))
			continue;
		if (digit < 0 || digit >= base)
			return false;

		value = value * base + digit;
		count++;
	}
	if (!count || count > 32 || value > G_MAXUINT32)
		return false;

	add_number(reader, value,
		   base == 10 ? 0 :
		   base == 2  ? count :
				MIN(4 * count, 32),
		   base == 2);

	return true;
}

static bool take_number(struct reader *reader, const char *word, const char *end)
{
	static const struct {
		const char *prefix;
		int base;
	} spellings[] = { { "0x", 16 }, { "0b", 2 }, { "b", 2 },
			  { "%", 2 },	{ "$", 16 }, { "&h", 16 } };

	if (reader->bare_hex)
		return take_digits(reader, word, end, 16);

	for (size_t i = 0; i < G_N_ELEMENTS(spellings); i++) {
		size_t len = strlen(spellings[i].prefix);

		if (!g_ascii_strncasecmp(word, spellings[i].prefix, len))
			return take_digits(reader, word + len, end, spellings[i].base);
	}

	/* Five or more digits, all 0 or 1, are binary: no decimal row of pixels looks like that. */
	if (end - word >= 5 && word + strspn(word, "01") == end)
		return take_digits(reader, word, end, 2);

	return take_digits(reader, word, end, 10);
}

static void take_word(struct reader *reader)
{
	const char *word = reader->at++;

	while (g_ascii_isalnum(*reader->at) || *reader->at == '_' ||
	       (*reader->at == '\'' && g_ascii_isdigit(*word) && g_ascii_isxdigit(reader->at[1])))
		reader->at++;

	if (take_number(reader, word, reader->at)) {
		if (reader->in_row == 1 && !reader->rows)
			keep(reader->found->code, word, reader->at - word);
		return;
	}

	/* Do not end the list at the b of Python's b"...", whose bytes continue it. */
	if (reader->at == word + 1 && *word == 'b' && *reader->at && strchr("'\"", *reader->at))
		return;

	end_list(reader);
	keep(reader->found->code, word, reader->at - word);
	if (!reader->named)
		g_snprintf(reader->name, sizeof(reader->name), "%.*s", (int)(reader->at - word),
			   word);
}

/* Add the bytes of a Python literal, such as b"\x00A\n", to the list. */
static void take_bytes(struct reader *reader, const char *end)
{
	for (const char *at = reader->at + 1; at < end; at++) {
		const char *escapes = "n\nr\rt\t",
			   *known = at[1] >= 'a' ? strchr(escapes, at[1]) : NULL;
		int byte = *at;

		if (*at == '\\' && at[1] == 'x' && g_ascii_isxdigit(at[2]) &&
		    g_ascii_isxdigit(at[3])) {
			byte = g_ascii_xdigit_value(at[2]) << 4 | g_ascii_xdigit_value(at[3]);
			at += 3;
		} else if (*at == '\\') {
			byte = known ? known[1] : at[1];
			if (*++at == '\n')
				continue;
		}
		add_number(reader, byte, 8, false);
	}
}

/*
 * Parse a quoted string as bytes if it has \x escapes. Otherwise skip only its opening quote, as
 * the string may hold numbers.
 */
static void take_string(struct reader *reader)
{
	const char *end = reader->at + 1;
	bool has_bytes = false;

	for (; *end && *end != *reader->at && *end != '\n'; end++) {
		has_bytes |= end[0] == '\\' && end[1] == 'x';
		end += end[0] == '\\' && end[1];
	}

	if (has_bytes && *end == *reader->at) {
		take_bytes(reader, end);
		reader->at = end;
	}
	reader->at++;
}

static bool take_comment(struct reader *reader)
{
	const char *at = reader->at, *end;

	if (g_str_has_prefix(at, "/*"))
		end = strstr(at + 2, "*/") ? strstr(at + 2, "*/") + 2 : strchr(at, '\0');
	else if (*at == '#' || g_str_has_prefix(at, "//"))
		end = strchrnul(at, '\n');
	else
		return false;

	/* Keep a #define as code, not as a comment, but read no numbers from it. */
	if (*at == '#' && g_str_has_prefix(at + 1 + strspn(at + 1, " \t"), "define")) {
		end = at + strcspn(at, "/\n");
		keep(reader->found->code, at, end - at);
	} else {
		keep(reader->found->comments, at, end - at);
		keep(reader->found->comments, "\n", 1);
	}
	reader->at = end;

	return true;
}

static void take_sign(struct reader *reader)
{
	char sign = *reader->at++;
	struct number_list *list = reader->list;

	if (strchr("[{(", sign)) {
		/* In {1, 2}, {3, 4} each pair of brackets is a row: mark such a list as nested. */
		reader->depth++;
		reader->named = true;
		if (list && reader->depth == reader->list_depth)
			list->nested = true;
	} else if (strchr("]})", sign)) {
		end_row(reader);

		/* End the list at its outer bracket, or at any after a lone number, as in a[8]. */
		if (--reader->depth < reader->list_depth - 1 || (list && list->values->len == 1))
			end_list(reader);
	} else if (sign == '\n') {
		if (list && !list->nested && reader->depth < 2)
			end_row(reader);
		reader->named &= reader->depth > 0;
	} else if (!strchr(" \t\r,-\\", sign)) {
		end_list(reader);
		reader->named = sign == '=';
	}

	if (!reader->list || reader->list->values->len == 1)
		keep(reader->found->code, &sign, 1);
}

/*
 * Choose the base for a text of nothing but numbers: hex, if a digit is a letter. Pairs of digits
 * such as "04 11" could be decimal or hex, and set *@base_unknown.
 */
static void look_at_plain_numbers(struct reader *reader, bool *base_unknown)
{
	const char *text = reader->at;

	if (text[strspn(text, "0123456789abcdefABCDEF, \t\r\n")] || matches("(?i)b[01]{3}", text))
		return;

	reader->bare_hex = matches("(?i)[a-f]", text);
	*base_unknown = !reader->bare_hex && matches("[1-9][0-9]", text) &&
			!matches("\\b(\\d|\\d{3}|[01]{5,})\\b", text) &&
			(!strchr(text, ',') || matches("\\b0\\d", text));
}

struct number_lists *number_lists_read(const char *text, size_t len)
{
	struct number_lists *found = g_new0(struct number_lists, 1);
	g_autofree char *ascii = g_malloc(len + 1);
	struct reader reader = { .found = found, .at = ascii };
	bool base_unknown = false;
	char *end = ascii;

	/* Keep only ASCII. That way UTF-16 parses too, and byte-order marks are dropped. */
	for (size_t i = 0; i < len; i++) {
		if (text[i] == '\r' && (i + 1 == len || (text[i + 1] != '\n' && text[i + 1])))
			*end++ = '\n';
		else if ((guint8)text[i] == 0xd7 || (i && !memcmp(text + i - 1, "×", 2)))
			*end++ = 'x';
		else if (g_ascii_isprint(text[i]) || g_ascii_isspace(text[i]))
			*end++ = text[i];
	}
	*end = '\0';

	found->lists = g_ptr_array_new_with_free_func(free_list);
	found->code = g_string_new(NULL);
	found->comments = g_string_new(NULL);
	look_at_plain_numbers(&reader, &base_unknown);

	while (*reader.at && !found->too_long) {
		if (take_comment(&reader))
			continue;

		if (g_ascii_isalnum(*reader.at) || strchr("_%$&", *reader.at))
			take_word(&reader);
		else if (*reader.at == '"' || *reader.at == '\'')
			take_string(&reader);
		else
			take_sign(&reader);
	}

	if (reader.list) {
		reader.list->unclosed = reader.list_depth > 0 && reader.depth >= reader.list_depth;
		reader.list->base_unknown = base_unknown;
	}
	end_list(&reader);

	return found;
}

void number_lists_free(struct number_lists *found)
{
	g_ptr_array_unref(found->lists);
	g_string_free(found->code, TRUE);
	g_string_free(found->comments, TRUE);
	g_free(found);
}
