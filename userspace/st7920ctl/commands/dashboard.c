// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl status --dashboard: shows the machine's state as a screen with bars and a graph. */

#include "commands/cli/output.h"
#include "commands/dashboard.h"
#include "util/loop.h"
#include "util/machine.h"
#include "util/memory.h"

G_GNUC_PRINTF(3, 4)
static struct row *add(GPtrArray *rows, enum row_kind kind, const char *format, ...)
{
	g_autofree char *text = NULL;
	va_list args;

	va_start(args, format);
	text = g_strdup_vprintf(format, args);
	va_end(args);

	return rows_add(rows, kind, text);
}

static void add_gauge(GPtrArray *rows, enum row_kind kind, const char *label, double value)
{
	add(rows, kind, "%s\t%.0f%%", label, 100 * value)->value = value;
}

/* What has no room goes: the rows from the end, then the title, and never the address. */
static GPtrArray *describe(struct composer *composer)
{
	g_autofree char *name = machine_name(), *address = machine_address();
	g_autofree char *heat = machine_temperature();
	g_autoptr(GDateTime) now = g_date_time_new_now_local();
	g_autofree char *clock = g_date_time_format(now, "%H:%M");
	GPtrArray *rows = rows_new();
	bool beside = composer_fits(composer, add(rows, ROW_TEXT, "%s\t%s", address, heat));
	int fitting;

	g_ptr_array_set_size(rows, 0);
	add(rows, ROW_TITLE, "%s\t%s %s", name, beside ? "" : heat, clock)->still = true;
	add(rows, ROW_TEXT, "%s\t%s", address, beside ? heat : "");
	add_gauge(rows, ROW_GRAPH, "CPU", machine_cpu());
	add_gauge(rows, ROW_BAR, "RAM", memory_in_use());
	add_gauge(rows, ROW_BAR, "Disk", machine_disk());
	composer_feed(composer, rows);

	fitting = composer_count_fitting(composer, rows);
	g_ptr_array_set_size(rows, MAX(fitting, 2));
	if (fitting < 2)
		g_ptr_array_remove_index(rows, 0);

	return rows;
}

bool show_dashboard(struct output *output, int interval_ms, GError **error)
{
	output->windowed = output->lasting;
	if (!output_open_rows(output, error))
		return false;

	do {
		g_autoptr(GPtrArray) rows = describe(output->composer);

		if (!output_take_rows(output, rows, error) || !output_draw(output, error))
			return false;
	} while (output->lasting && loop_wait(NO_FD, interval_ms, NULL));

	return output->lasting || output_finish(output, error);
}
