// SPDX-License-Identifier: GPL-2.0-only
/* Reads the value of a bar or a graph. */

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "compose/rows/value.h"
#include "util/match.h"

/* Larger numbers are taken as this, so that sums and differences stay finite. */
#define LARGEST	1e100

bool value_parse_number(struct value *value, const char *word)
{
	g_autoptr(GString) text = g_string_new(word);
	const char *point, *exponent;
	double last_digit;
	char *end;

	g_string_replace(text, "\u2212", "-", 0);
	if (g_str_has_suffix(text->str, "%"))
		g_string_truncate(text, text->len - 1);
	if (!text->len || strspn(text->str, "+-0123456789.,eE") < text->len)
		return false;

	value->comma |= g_string_replace(text, ",", ".", 0) > 0;
	value->number = g_ascii_strtod(text->str, &end);
	if (*end || !isfinite(value->number))
		return false;
	value->number = CLAMP(value->number, -LARGEST, LARGEST);

	exponent = text->str + strcspn(text->str, "eE");
	point = strchr(text->str, '.');
	last_digit = pow(10, (*exponent ? g_ascii_strtod(exponent + 1, NULL) : 0) -
				     (point ? (double)(exponent - point - 1) : 0));
	last_digit = CLAMP(last_digit, 1 / LARGEST, LARGEST);
	value->last_digit = value->last_digit ? MIN(value->last_digit, last_digit) : last_digit;

	return true;
}

/* Read a number, or a word that programs print for want of one. C's printf() can give "-nan". */
static bool parse_item(struct value *value, const char *word)
{
	if (value_parse_number(value, word))
		return true;

	value->number = NAN;

	return matches("(?i)^(-?nan|null|none)%?$", word);
}

static bool refuse(GError **error)
{
	return fail(error, "needs a value such as 40, 12.5%%, 83/245 or -3/-10..30");
}

static bool parse_scale(struct value *value, char *text, GError **error)
{
	struct value low = { 0 }, high = { 0 };
	char *dots = strstr(text, "..");

	value->automatic = !g_ascii_strcasecmp(text, "auto");
	if (value->automatic)
		return true;

	if (dots)
		*dots = '\0';
	if ((dots && !value_parse_number(&low, text)) ||
	    !value_parse_number(&high, dots ? dots + 2 : text))
		return refuse(error);

	/*
	 * Refuse a scale whose top is not above its bottom. But allow 0..0, as in 5/0, which is the
	 * progress of a stream that has no length.
	 */
	value->scale = (struct scale){ low.number, high.number };
	if (low.number >= high.number && (low.number || high.number))
		return fail(error, "needs a scale that goes upwards, such as -10..30");

	return true;
}

/* A semicolon may also follow the last number, as a loop in a script leaves it. */
static bool parse_series(struct value *value, const char *text, GError **error)
{
	g_auto(GStrv) words = g_strsplit(text, ";", 0);

	value->series = g_array_new(FALSE, FALSE, sizeof(double));
	for (char **word = words; *word && (**word || word[1]); word++) {
		if (value->series->len == MOST_VALUES)
			return fail(error, "needs a series of at most %d numbers", MOST_VALUES);
		if (!parse_item(value, g_strchug(*word)) && **word) {
			value->wrong = g_strdup(*word);
			return refuse(error);
		}
		g_array_append_val(value->series, value->number);
	}

	return true;
}

bool value_parse(struct value *value, const char *word, GError **error)
{
	g_autofree char *numbers = g_strdup(word);
	char *slash = strchr(numbers, '/');

	value->scale = (struct scale){ 0, 100 };
	if (slash) {
		*slash = '\0';
		if (!parse_scale(value, slash + 1, error)) {
			value->wrong = strchr(numbers, ';') ? g_strdup(strchr(word, '/')) : NULL;
			return false;
		}
	}

	if (strchr(numbers, ';'))
		return parse_series(value, numbers, error);

	return parse_item(value, numbers) || refuse(error);
}

void value_clear(struct value *value)
{
	g_clear_pointer(&value->series, g_array_unref);
	g_clear_pointer(&value->wrong, g_free);
}

bool value_starts_at_zero(const struct value *value)
{
	return !value->automatic && !value->scale.low;
}

double value_lowest(const struct value *value)
{
	double lowest = value->number;

	for (guint i = 0; value->series && i < value->series->len; i++)
		lowest = fmin(lowest, g_array_index(value->series, double, i));

	return lowest;
}

double scale_fraction(struct scale scale, double number)
{
	if (scale.high <= scale.low || isnan(number))
		return 0;

	return CLAMP((number - scale.low) / (scale.high - scale.low), 0, 1);
}
