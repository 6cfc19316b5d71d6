// SPDX-License-Identifier: GPL-2.0-only
/* Finds a graph's scale, and the height of each of its columns. */

#include <math.h>

#include "compose/layout/graph.h"
#include "compose/rows/history.h"

/* An automatic scale spans at least this many units of the last digit, so noise looks small. */
#define LEAST_DIGIT_STEPS	10
/* An automatic scale is kept while the values stay inside it and span at least this part of it. */
#define LEAST_FILL		0.4

/* Return the range of the values that are in view. */
static struct scale range_in_view(const struct composer *composer, const struct row *row, int width,
				  double *last_digit)
{
	const GArray *series = row->value.series;
	const struct history *history = series ? NULL :
						 history_find(&composer->histories, row->left);
	struct scale range = { G_MAXDOUBLE, -G_MAXDOUBLE };
	int count = series ? (int)series->len : history ? MIN(history->count, width) : 0;

	*last_digit = history ? history->last_digit : row->value.last_digit;
	for (int i = 0; i < count; i++) {
		double value = series ? g_array_index(series, double, i) :
					history_value(history, i);

		range.low = MIN(range.low, value);
		range.high = MAX(range.high, value);
	}

	return count ? range : (struct scale){ row->value.number, row->value.number };
}

/*
 * Round a range's ends outwards to multiples of 1, 2 or 5 times a power of ten. Its span at most
 * doubles.
 */
static struct scale round_outwards(struct scale range)
{
	double least = (range.high - range.low) / 5, step = pow(10, floor(log10(least)));

	if (least > 5 * step)
		step *= 10;
	else if (least > 2 * step)
		step *= 5;
	else if (least > step)
		step *= 2;

	/* Round outwards, ignoring errors of 1e-9: as doubles, 20.2 / 0.2 is just under 101. */
	return (struct scale){ floor(range.low / step + 1e-9) * step,
			       ceil(range.high / step - 1e-9) * step };
}

static struct scale automatic_scale(struct scale last, struct scale range, double last_digit)
{
	double size = MAX(fabs(range.low), fabs(range.high)), span = range.high - range.low;
	double wanted = MAX(span, MAX(LEAST_DIGIT_STEPS * last_digit, size / 1e7));
	double low = range.low - (wanted - span) / 2;

	if (last.low <= range.low && range.high <= last.high && last.low < last.high &&
	    wanted >= LEAST_FILL * (last.high - last.low))
		return last;

	if (range.low >= 0)
		low = MAX(low, 0);

	return round_outwards((struct scale){ low, low + wanted });
}

struct scale graph_scale(struct composer *composer, const struct place *place, int width)
{
	struct row_memory *memory = &composer->memories[place->index];
	const struct value *value = &place->row->value;
	struct scale scale = value->scale, wider;
	double last_digit;
	struct scale range = range_in_view(composer, place->row, width, &last_digit);

	if (value->automatic) {
		memory->scale = automatic_scale(memory->scale, range, last_digit);
		return memory->scale;
	}
	if (value_starts_at_zero(value)) {
		/*
		 * Raise the scale's top to fit the values. But a series whose scale is 0..0, as in
		 * 1;2;4/0, keeps that scale and is drawn empty.
		 */
		if (scale.high || !value->series)
			scale.high = MAX(scale.high, range.high);
		return scale;
	}

	/* Widen the scale to fit the values. Round an end that moves, as it is shown as a label. */
	wider = (struct scale){ MIN(scale.low, range.low), MAX(scale.high, range.high) };
	wider = round_outwards(wider);

	return (struct scale){ range.low < scale.low ? wider.low : scale.low,
			       range.high > scale.high ? wider.high : scale.high };
}

/* Return the value of a series at column @x of @width. */
static double series_value(const GArray *series, struct scale scale, int x, int width)
{
	const double *values = &g_array_index(series, double, 0);
	double middle = (scale.low + scale.high) / 2, farthest;
	int count = (int)series->len, first, from, to;

	/* To keep peaks and dips, show the column's value that is farthest from mid-scale. */
	if (count >= width) {
		first = x * count / width;
		farthest = values[first];
		for (int i = first + 1; i < (x + 1) * count / width; i++)
			if (fabs(values[i] - middle) > fabs(farthest - middle))
				farthest = values[i];
		return farthest;
	}

	if (count == 1)
		return values[0];

	/* With fewer values than columns, interpolate in a straight line between two values. */
	first = MIN((int)((double)x * (count - 1) / (width - 1)), count - 2);
	from = first * (width - 1) / (count - 1);
	to = (first + 1) * (width - 1) / (count - 1);

	return values[first] + (values[first + 1] - values[first]) * (x - from) / (to - from);
}

void graph_heights(const struct composer *composer, const struct row *row, struct scale scale,
		   int width, int top, int *heights)
{
	const GArray *series = row->value.series;
	const struct history *history = history_find(&composer->histories, row->left);

	for (int x = 0; x < width; x++) {
		int steps = width - 1 - x;
		double value;

		heights[x] = -1;
		if (!series && (!history || steps >= history->count))
			continue;

		value = series ? series_value(series, scale, x, width) :
				 history_value(history, steps);
		heights[x] = (int)(scale_fraction(scale, value) * top + 0.5);
	}
}

char *graph_end_text(const struct row *row, double end)
{
	char text[G_ASCII_DTOSTR_BUF_SIZE];

	/* Add 0 to turn -0 into 0, so that "-0" is never printed. */
	g_ascii_formatd(text, sizeof(text), "%.12g", end + 0.0);

	return g_strdelimit(g_strdup(text), ".", row->value.comma ? ',' : '.');
}
