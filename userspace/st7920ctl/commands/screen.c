// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl screen: shows rows of text, bars and graphs. */

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "commands/cli/options.h"
#include "commands/cli/output.h"
#include "commands/commands.h"

struct reader {
	struct output *output;
	GPtrArray *rows;	/* the rows of the screen that is being read */
	int line;
	bool wrong;		/* that screen has an error, and is to be skipped */
	bool refused;		/* some screen has been skipped */
	bool warned;		/* the warning about a negative value has been given */
	gboolean answering;
	char *refusal;		/* the reply to print if that screen has an error */
};

/* Give the graphs their values, and warn once of a value that its scale cannot show. */
static void feed(struct reader *reader)
{
	composer_feed(reader->output->composer, reader->rows);

	for (guint i = 0; i < reader->rows->len && !reader->warned; i++) {
		const struct row *row = reader->rows->pdata[i];

		reader->warned = row_is_gauge(row) && value_starts_at_zero(&row->value) &&
				 value_lowest(&row->value) < 0;
		if (reader->warned)
			warnx("warning: line %d: %s; give it one such as /-10..30", row->line,
			      "a negative value shows as 0, where its scale starts");
	}
}

static void refuse(struct reader *reader, const GError *error)
{
	if (reader->answering)
		reader->refusal = g_strdelimit(g_strdup(error->message), "\r\n", ' ');
	else
		warnx("%s; that screen is skipped", error->message);
	reader->refused = true;
}

/* Reply for --answer: print "ok", or why the last screen of input was skipped. */
static void answer(struct reader *reader)
{
	puts(reader->refusal ?: "ok");
	fflush(stdout);
	g_clear_pointer(&reader->refusal, g_free);
	reader->line = 0;
}

static void end_screen(struct reader *reader, GPtrArray *screens)
{
	if (rows_show_something(reader->rows) && !reader->wrong) {
		feed(reader);
		g_ptr_array_add(screens, g_ptr_array_ref(reader->rows));
	}

	g_ptr_array_unref(reader->rows);
	reader->rows = rows_new();
	reader->wrong = false;
}

/*
 * Parse one input line into a row for the display. Return true for a blank line, which ends the
 * rows that are shown together.
 */
static bool read_line(struct reader *reader, const char *line)
{
	g_autofree char *composed = normalize_nfc(line);
	g_autoptr(GError) error = NULL;

	reader->line++;
	if (!line[strspn(line, " \t\r")])
		return true;

	if (!reader->wrong && !rows_parse(reader->rows, composed, reader->line, &error)) {
		refuse(reader, error);
		reader->wrong = true;
	}

	return false;
}

/* Render the newest of @screens that has no error, and empty the array. Return false if none. */
static bool take_last(struct reader *reader, GPtrArray *screens)
{
	bool taken = false;

	for (guint i = screens->len; i-- && !taken; ) {
		g_autoptr(GError) error = NULL;

		taken = output_take_rows(reader->output, screens->pdata[i], &error);
		if (!taken)
			refuse(reader, error);
	}
	g_ptr_array_set_size(screens, 0);

	return taken;
}

/*
 * Parse screens of rows from @text, each ended by an empty line. Draw only the last of those that
 * arrive together; with --answer, draw each and print a reply.
 */
static bool take_screens(struct output *output, GString *text, bool last)
{
	g_autoptr(GPtrArray)
		screens = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
	struct reader *reader = output->data;

	for (char *line; (line = take_line(text, last)); g_free(line)) {
		GError *error = NULL;

		if (!read_line(reader, line))
			continue;

		end_screen(reader, screens);
		if (!reader->answering)
			continue;
		if (take_last(reader, screens) && !output_draw(output, &error))
			die(error);
		answer(reader);
	}
	if (last)
		end_screen(reader, screens);

	return take_last(reader, screens);
}

static bool read_once(GPtrArray *rows, struct text_input *input, GError **error)
{
	g_auto(GStrv) lines = text_input_lines(input, error);

	for (int i = 0; lines && lines[i]; i++)
		if (!rows_parse(rows, lines[i], i + 1, error))
			return false;

	if (lines && !rows_show_something(rows))
		return fail(error, "there are no rows to show: %s %s", input->converter.name,
			    rows->len ? "only sets a font or icons" : "is empty");

	return lines;
}

bool command_screen(int argc, char **argv, GError **error)
{
	struct text_input input = { 0 };
	struct output output = { 0 };
	struct reader reader = { .output = &output, .rows = rows_new() };
	const GOptionEntry options[] = {
		FILE_OPTION(input),
		{ "follow", 'F', 0, G_OPTION_ARG_NONE, &input.following,
		  "Show screen after screen from a pipe; an empty line ends each", NULL },
		{ "answer", 0, 0, G_OPTION_ARG_NONE, &reader.answering,
		  "With --follow: after each empty line, print 'ok' or what was wrong", NULL },
		ENCODING_OPTION(&input.encoding),
		IDLE_OPTION(output),
		FOR_OPTION(output),
		SIZE_OPTION(output),
		OUTPUT_OPTION(output),
		G_OPTION_ENTRY_NULL
	};

	parse_options(&argc, &argv, options);
	if ((output.idle || reader.answering) && !input.following)
		usage_error("%s goes with --follow", output.idle ? "--idle" : "--answer");
	if (!text_input_start(&input, argv + 1, error))
		return false;

	output.lasting = input.following;
	output.windowed = input.following;
	output.data = &reader;
	if (!output_open_rows(&output, error))
		return false;
	if (input.following)
		return output_follow(&output, &input, take_screens, error) && !reader.refused;
	if (!read_once(reader.rows, &input, error))
		return false;

	feed(&reader);

	return output_take_rows(&output, reader.rows, error) && output_draw(&output, error) &&
	       output_finish(&output, error);
}
