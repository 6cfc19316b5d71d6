/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_VALUE_H
#define CTL_VALUE_H

#include "util/error.h"

#define MOST_VALUES	1024	/* of a series, and of a graph's history */

struct scale {
	double low, high;
};

/* The value of a bar or a graph, such as 40, 83/245 or 1;2;4/auto. A missing number is NAN. */
struct value {
	double number;		/* the last one, if it is a series */
	GArray *series;		/* of double; NULL for a single number */
	struct scale scale;	/* unless it is automatic */
	bool automatic;
	double last_digit;	/* the unit of the last digit: 0.1 for 12.5 */
	bool comma;		/* it has a decimal comma */
	char *wrong;		/* the part of a series that could not be read */
};

/* Read a number as programs and people print it, such as 12,5 or 1e-05, into @value. */
bool value_parse_number(struct value *value, const char *word);

/* Parse a number or a series, with any scale after a slash, into a zeroed @value. */
bool value_parse(struct value *value, const char *word, GError **error);

/* Free what a value holds. */
void value_clear(struct value *value);

/* Tell whether a value's scale is fixed and starts at 0. */
bool value_starts_at_zero(const struct value *value);

/* Return the lowest number in @value's series, or its only number. */
double value_lowest(const struct value *value);

/* Return where @number lies on @scale, from 0 to 1. */
double scale_fraction(struct scale scale, double number);

#endif
