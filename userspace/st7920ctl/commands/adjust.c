// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl adjust: lets the user turn a number up and down, and prints it. */

#include <math.h>
#include <string.h>

#include "commands/cli/dialog.h"
#include "commands/cli/options.h"
#include "commands/commands.h"
#include "util/file.h"

#define MOST_DECIMALS	6
#define MOST_UNITS	1e15	/* a double holds every integer up to this exactly */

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
	bool comma;
	const char *unit;
	gboolean following;
};

static char *format(const struct adjustment *adjustment, const char *after)
{
	/* Print with a decimal point, as LC_NUMERIC is not set. Add 0 to turn -0 into 0. */
	return g_strdup_printf("%.*f%s", adjustment->decimals,
			       adjustment->number / pow(10, adjustment->decimals) + 0.0, after);
}

static bool print(const struct adjustment *adjustment, GError **error)
{
	g_autofree char *line = format(adjustment, "\n");

	return write_output("-", line, strlen(line), error);
}

static GPtrArray *describe(void *data, const char *title, struct composer *composer)
{
	const struct adjustment *adjustment = data;
	g_autofree char *digits = format(adjustment, "");
	g_autofree char *text = NULL;
	bool tall = composer->height >= (composer->bitmap ? TALL_PIXELS : TALL_CELLS);
	GPtrArray *rows = rows_new();

	if (adjustment->comma)
		g_strdelimit(digits, ".", ',');
	text = g_strdelimit(g_strconcat(digits, adjustment->unit, NULL), "\t", ' ');

	if (title && !tall) {
		g_autofree char *both = g_strconcat(title, "\t", text, NULL);

		rows_add(rows, ROW_TITLE, both);
	} else {
		if (title)
			rows_add(rows, ROW_TITLE, title);

		/* Use no big digits on a character LCD: they would run into the bar. */
		rows_add(rows, composer->bitmap ? ROW_BIG : ROW_COLUMNS, text);
	}

	rows_add(rows, ROW_BAR, "")->value =
		(struct value){ .number = adjustment->number, .scale = adjustment->scale };
	g_ptr_array_set_size(rows, MAX(composer_count_fitting(composer, rows), 1));

	return rows;
}

static bool turn(void *data, enum knob_key key, GError **error)
{
	struct adjustment *adjustment = data;
	double before = adjustment->number;

	adjustment->number += key == KNOB_RIGHT || key == KNOB_UP ? adjustment->step :
								    -adjustment->step;
	adjustment->number =
		CLAMP(adjustment->number, adjustment->scale.low, adjustment->scale.high);

	return !adjustment->following || adjustment->number == before || print(adjustment, error);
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

	adjustment->number =
		CLAMP(round(value.number * units), adjustment->scale.low, adjustment->scale.high);
}

bool command_adjust(int argc, char **argv, GError **error)
{
	g_autofree char *step = NULL, *unit = NULL;
	struct adjustment adjustment = { 0 };
	struct dialog dialog = { .describe = describe, .turn = turn, .data = &adjustment };
	const GOptionEntry options[] = {
		{ "step", 's', 0, G_OPTION_ARG_FILENAME, &step,
		  "What a click adds, and so how many decimals there are; 1 by default", "NUMBER" },
		{ "unit", 'u', 0, G_OPTION_ARG_FILENAME, &unit, "Show this after the number",
		  "TEXT" },
		{ "follow", 'F', 0, G_OPTION_ARG_NONE, &adjustment.following,
		  "Print each change as it is made", NULL },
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
