// SPDX-License-Identifier: GPL-2.0-only
/* Finds a graph's scale, and the height of each of its columns. */

#include <math.h>

#include "compose/layout/graph.h"
#include "compose/rows/history.h"

/* The least span of an automatic scale, in units of the last digit; and one that calms noise. */
#define LEAST_DIGIT_STEPS	2
#define CALM_DIGIT_STEPS	10
/* An automatic scale is kept while the values stay inside it and span at least this part of it. */
#define LEAST_FILL		0.4

/* Return the range of the values that are in view. With none, its low end is above its high. */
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

		range.low = fmin(range.low, value);
		range.high = fmax(range.high, value);
	}

	return range;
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

/* With @calm, a wobble in the last digit looks small, unless it is a tenth of the value or more. */
static struct scale automatic_scale(struct scale last, struct scale range, double last_digit,
				    bool calm)
{
	double size = MAX(fabs(range.low), fabs(range.high)), span = range.high - range.low;
	double noise = calm ? MIN(CALM_DIGIT_STEPS * last_digit, size / 10) : 0;
	double wanted = MAX(MAX(span, noise), MAX(LEAST_DIGIT_STEPS * last_digit, size / 1e7));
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

	if (range.low > range.high)
		return value->automatic ? memory->scale : scale;
	if (value->automatic) {
		memory->scale = automatic_scale(memory->scale, range, last_digit, !value->series);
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

/* Return the mean of those of @count @values that are not missing; or NAN. */
static double mean(const double *values, int count)
{
	double sum = 0;
	int known = 0;

	for (int i = 0; i < count; i++) {
		if (!isnan(values[i])) {
			sum += values[i];
			known++;
		}
	}

	return known ? sum / known : NAN;
}

/* Return the value of a series at column @x of @width. */
static double series_value(const GArray *series, int x, int width)
{
	const double *values = &g_array_index(series, double, 0);
	int count = (int)series->len, first = x * count / width, from, to;

	if (count >= width)
		return mean(values + first, (x + 1) * count / width - first);
	if (count == 1)
		return values[0];

	/* With fewer values than columns, interpolate in a straight line between two values. */
	first = MIN((int)((double)x * (count - 1) / (width - 1)), count - 2);
	from = first * (width - 1) / (count - 1);
	to = (first + 1) * (width - 1) / (count - 1);
	if (isnan(values[first]) || isnan(values[first + 1]))
		return values[2 * x <= from + to ? first : first + 1];

	return values[first] + (values[first + 1] - values[first]) * (x - from) / (to - from);
}

void graph_heights(const struct composer *composer, const struct row *row, struct scale scale,
		   int width, int top, int *heights)
{
	const GArray *series = row->value.series;
	const struct history *history = history_find(&composer->histories, row->left);

	for (int x = 0; x < width; x++) {
		int steps = width - 1 - x;
		double value = NAN;

		if (series)
			value = series_value(series, x, width);
		else if (history && steps < history->count)
			value = history_value(history, steps);
		heights[x] = isnan(value) ? -1 : (int)(scale_fraction(scale, value) * top + 0.5);
	}
}

char *graph_end_text(const struct row *row, double end)
{
	char text[G_ASCII_DTOSTR_BUF_SIZE];

	/* Add 0 to turn -0 into 0, so that "-0" is never printed. */
	g_ascii_formatd(text, sizeof(text), "%.12g", end + 0.0);

	return g_strdelimit(g_strdup(text), ".", row->value.comma ? ',' : '.');
}
