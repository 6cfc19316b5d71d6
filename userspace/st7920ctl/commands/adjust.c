// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl adjust: lets the user turn a number up and down, and prints it. */

#include <err.h>
#include <math.h>
#include <string.h>

#include "commands/cli/dialog.h"
#include "commands/cli/options.h"
#include "commands/commands.h"
#include "compose/title.h"
#include "util/file.h"

#define MOST_DECIMALS	6
#define MOST_UNITS	1e15	/* a double holds every integer up to this exactly */

/*
 * With --accelerate, clicks that are less than SLOW_MS apart take larger steps. At FAST_MS, so many
 * clicks cross the scale.
 */
#define SLOW_MS		80.0
#define FAST_MS		25.0
#define FAST_CLICKS	30

/* The least display height that fits three rows: a title, the value being adjusted, and a bar. */
#define TALL_CELLS	3
#define TALL_PIXELS	48

/*
 * The number being adjusted. Values are scaled by 10^@decimals to whole numbers, so that steps add
 * up with no rounding error.
 */
struct adjustment {
	double number, step;
	struct scale scale;
	int decimals;
	int digits;		/* the least to show before the decimals, with leading zeros */
	bool comma;
	const char *unit;
	gboolean following, wraps, accelerates;
	struct key last;
};

static char *format(const struct adjustment *adjustment, int digits, const char *after)
{
	int decimals = adjustment->decimals;
	int width = (adjustment->number < 0) + digits + (decimals ? 1 + decimals : 0);

	/* Print with a decimal point, as LC_NUMERIC is not set. Add 0 to turn -0 into 0. */
	return g_strdup_printf("%0*.*f%s", width, decimals,
			       adjustment->number / pow(10, decimals) + 0.0, after);
}

static bool print(const struct adjustment *adjustment, GError **error)
{
	g_autofree char *line = format(adjustment, 1, "\n");

	return write_output("-", line, strlen(line), error);
}

static GPtrArray *describe(void *data, const char *title, struct composer *composer, GError **error)
{
	const struct adjustment *adjustment = data;
	g_autofree char *digits = format(adjustment, adjustment->digits, "");
	g_autofree char *text = NULL;
	bool tall = composer->height >= (composer->bitmap ? TALL_PIXELS : TALL_CELLS);
	GPtrArray *rows = rows_new();
	struct row *bar;

	(void)error;
	if (adjustment->comma)
		g_strdelimit(digits, ".", ',');
	text = g_strdelimit(g_strconcat(digits, adjustment->unit, NULL), "\t", ' ');

	if (title && !tall) {
		g_autofree char *both = g_strconcat(title, "\t", text, NULL);

		rows_add(rows, ROW_TITLE, both);
	} else {
		rows_add(rows, ROW_BIG, text);
	}

	bar = rows_add(rows, ROW_BAR, "");
	bar->value = (struct value){ .number = adjustment->number, .scale = adjustment->scale };
	bar->thin = tall;
	if (title && tall)
		title_insert(rows, 1, (int)rows->len, title, composer);
	g_ptr_array_set_size(rows, MAX(composer_count_fitting(composer, rows), 1));

	return rows;
}

/* Return the steps for a click. They grow by the same factor for each millisecond that it gains. */
static double steps_of(const struct adjustment *adjustment, struct key key)
{
	double span = (adjustment->scale.high - adjustment->scale.low) / adjustment->step;
	double speed = (SLOW_MS - (double)(key.ms - adjustment->last.ms)) / (SLOW_MS - FAST_MS);

	if (!adjustment->accelerates || key.name != adjustment->last.name)
		return 1;

	return round(pow(MAX(span / FAST_CLICKS, 2), CLAMP(speed, 0, 1)));
}

static bool turn(void *data, struct key key, GError **error)
{
	struct adjustment *adjustment = data;
	bool up = key.name == KNOB_RIGHT || key.name == KNOB_UP;
	double before = adjustment->number, change = steps_of(adjustment, key) * adjustment->step;
	struct scale scale = adjustment->scale;

	adjustment->last = key;
	adjustment->number = CLAMP(before + (up ? change : -change), scale.low, scale.high);
	if (adjustment->wraps && adjustment->number == before)
		adjustment->number = up ? scale.low : scale.high;

	return !adjustment->following || adjustment->number == before || print(adjustment, error);
}

/* Count the digits of a number, or of its scale's start, that is typed with a leading zero. */
static int count_padded_digits(const char *text)
{
	const char *pattern = "(?:^|/)[^\\d.,]*(0\\d{1,14})";
	g_autoptr(GRegex) padded = g_regex_new(pattern, G_REGEX_RAW, 0, NULL);
	g_autoptr(GMatchInfo) match = NULL;
	int start = 0, end = 1;

	if (g_regex_match(padded, text, 0, &match))
		g_match_info_fetch_pos(match, 1, &start, &end);

	return end - start;
}

static void read_numbers(struct adjustment *adjustment, const char *value_text,
			 const char *step_text)
{
	struct value value = { 0 }, step = { 0 };
	g_autoptr(GError) problem = NULL;
	double units;

	if (!value_parse(&value, value_text, &problem))
		usage_error("adjust %s; not '%s'", problem->message, value_text);
	if (value.series || value.automatic)
		usage_error("adjust needs one number on a fixed scale; not '%s'", value_text);
	if (!value_parse_number(&step, step_text) || step.number <= 0 ||
	    lround(-log10(step.last_digit)) > MOST_DECIMALS)
		usage_error("--step must be above 0, with at most %d decimals; not '%s'",
			    MOST_DECIMALS, step_text);

	adjustment->decimals = (int)MAX(lround(-log10(step.last_digit)), 0);
	adjustment->comma = value.comma || step.comma;
	units = pow(10, adjustment->decimals);
	adjustment->step = round(step.number * units);
	adjustment->scale = (struct scale){ ceil(value.scale.low * units - 1e-6),
					    floor(value.scale.high * units + 1e-6) };
	if (adjustment->scale.low >= adjustment->scale.high)
		usage_error("the scale of '%s' has no room for a step of %s", value_text,
			    step_text);
	if (adjustment->scale.low < -MOST_UNITS || adjustment->scale.high > MOST_UNITS)
		usage_error("the scale of '%s' needs more than 15 digits", value_text);

	if (isnan(value.number))
		usage_error("adjust needs a number to start from; not '%s'", value_text);

	adjustment->digits = count_padded_digits(value_text);
	adjustment->number = round(value.number * units);
	if (fabs(adjustment->number - value.number * units) > 1e-3)
		warnx("warning: %s is rounded, as it has more decimals than --step %s", value_text,
		      step_text);
	adjustment->number =
		CLAMP(adjustment->number, adjustment->scale.low, adjustment->scale.high);
}

bool command_adjust(int argc, char **argv, GError **error)
{
	g_autofree char *step = NULL, *unit = NULL;
	struct adjustment adjustment = { 0 };
	struct dialog dialog = {
		.describe = describe, .turn = turn, .takes_volume = true, .data = &adjustment,
	};
	const GOptionEntry options[] = {
		{ "step", 's', 0, G_OPTION_ARG_FILENAME, &step,
		  "What a click adds, and so how many decimals there are; 1 by default", "NUMBER" },
		{ "unit", 'u', 0, G_OPTION_ARG_FILENAME, &unit, "Show this after the number",
		  "TEXT" },
		{ "follow", 'F', 0, G_OPTION_ARG_NONE, &adjustment.following,
		  "Print each change as it is made", NULL },
		{ "accelerate", 0, 0, G_OPTION_ARG_NONE, &adjustment.accelerates,
		  "Take larger steps for a fast turn", NULL },
		WRAP_OPTION(&adjustment.wraps),
		TITLE_OPTION(dialog),
		TIMEOUT_OPTION(dialog),
		INPUT_OPTION(&dialog.devices),
		G_OPTION_ENTRY_NULL
	};

	parse_options(&argc, &argv, options);
	if (argc != 2)
		usage_error("give one value, such as 40 or 20.5/5..30");

	read_numbers(&adjustment, argv[1], step ?: "1");
	if (!dialog_open(&dialog, error) || !dialog_convert_option("--unit", &unit, error))
		return false;

	if (dialog.title)
		g_strdelimit(dialog.title, "\t", ' ');
	adjustment.unit = unit ?: "";

	return dialog_run(&dialog, error) && print(&adjustment, error);
}
