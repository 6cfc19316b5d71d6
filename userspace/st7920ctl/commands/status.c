// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl status: shows the machine's name, address and load. */

#include <string.h>

#include "commands/cli/options.h"
#include "commands/commands.h"
#include "commands/dashboard.h"
#include "util/file.h"
#include "util/loop.h"
#include "util/machine.h"

#define INTERVAL_MS	2000
#define STATUS_ROWS	4

/* Add @word to @row, cut to fit. Leave it out if the cut leaves fewer than @least characters. */
static void add(GString *row, int columns, const char *word, long least)
{
	long room = columns - g_utf8_strlen(row->str, -1) - (row->len > 0);
	long len = g_utf8_strlen(word, -1);

	if (len && room >= MIN(len, least))
		g_string_append_printf(row, "%s%.*s", row->len ? " " : "",
				       (int)(g_utf8_offset_to_pointer(word, MIN(len, room)) - word),
				       word);
}

/*
 * Fit the host name, IP address, temperature and load into @count @rows. Only the address may be
 * too long for its row and so scroll, as scrolling keeps the bus busy.
 */
static void lay_out(GString **rows, int count, int columns)
{
	g_autofree char *heat = machine_temperature(), *host = machine_name();
	g_autofree char *averages = read_file("/proc", "loadavg");
	g_autofree char *load = NULL, *ip = machine_address();

	load = g_strdup_printf("%s%.1f", count > 2 ? "load " : "",
			       g_ascii_strtod(averages ?: "0", NULL));

	g_string_assign(rows[count > 2], ip);
	if (count > 2)
		add(rows[0], columns, host, 1);
	add(rows[MIN(count - 1, 2)], columns, heat, G_MAXLONG);
	add(rows[count - 1], columns, load, G_MAXLONG);
	if (count <= 2)
		add(rows[count - 1], columns, host, 3);
}

static bool show(const struct panel *panel, bool blank, GError **error)
{
	GString *rows[STATUS_ROWS];
	int columns, count;
	bool good = true;

	if (!panel_grid(panel, &columns, &count, error))
		return false;

	for (int i = 0; i < STATUS_ROWS; i++)
		rows[i] = g_string_new(NULL);
	if (!blank)
		lay_out(rows, MIN(count, STATUS_ROWS), columns);

	for (int i = 0; i < STATUS_ROWS; i++) {
		g_autofree char *attribute = g_strdup_printf("line%d", i);
		g_autofree char *shown = panel_read(panel, attribute);

		if (good && shown && strcmp(shown, rows[i]->str))
			good = panel_write(panel, attribute, rows[i]->str, error);
		g_string_free(rows[i], TRUE);
	}

	return good;
}

static bool draw(struct output *output, GError **error)
{
	return show(output->panel, false, error);
}

bool command_status(int argc, char **argv, GError **error)
{
	struct output output = { .drawing = DRAWS_TEXT, .draw = draw };
	gboolean once = FALSE, dashboard = FALSE;
	const GOptionEntry options[] = {
		{ "once", 0, 0, G_OPTION_ARG_NONE, &once,
		  "Show it once, leave it there, and exit", NULL },
		{ "dashboard", 'd', 0, G_OPTION_ARG_NONE, &dashboard,
		  "Add a clock, a graph of the CPU, and bars for memory and disk", NULL },
		IDLE_OPTION(output),
		G_OPTION_ENTRY_NULL
	};

	parse_options(&argc, &argv, options);
	if (output.idle && (once || !dashboard))
		usage_error("--idle goes with --dashboard, and not with --once");

	output.lasting = !once;
	if (output.lasting)
		loop_catch_signals();
	if (dashboard)
		return show_dashboard(&output, INTERVAL_MS, error);
	if (!output_open(&output, error))
		return false;
	if (once)
		return output_draw(&output, error);

	do {
		if (!output_draw(&output, error))
			return false;
	} while (loop_wait(NO_FD, INTERVAL_MS, NULL));

	/* On exit, take the IP address off the display, as it would go out of date. */
	show(output.panel, true, NULL);

	return true;
}
