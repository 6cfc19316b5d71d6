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

struct gauge {
	enum row_kind kind;
	const char *label;
	double load;	/* from 0 to 1 */
};

/*
 * Add @count loads, such as the CPU's, to @rows. The first @drawn of them get a bar or a graph
 * each, and the others share one row of percentages.
 */
static void add_gauges(GPtrArray *rows, const struct gauge *gauges, int count, int drawn)
{
	g_autoptr(GString) figures = g_string_new(NULL);

	for (int i = 0; i < count; i++) {
		const struct gauge *gauge = &gauges[i];
		g_autofree char *percent = g_strdup_printf("%.0f%%", 100 * gauge->load);

		if (i < drawn)
			add(rows, gauge->kind, "%s\t%s", gauge->label, percent)->value =
				(struct value){ .number = gauge->load, .scale.high = 1 };
		else
			g_string_append_printf(figures, "\t%s %s", gauge->label, percent);
	}
	if (figures->len)
		rows_add(rows, ROW_COLUMNS, figures->str + 1);
}

/*
 * Return the dashboard's rows. On ever smaller displays, the bars and the graph shrink to one row
 * of percentages, then that row is left out, and then the title.
 */
static GPtrArray *describe(struct composer *composer)
{
	const struct gauge gauges[] = {
		{ ROW_GRAPH, "CPU", machine_cpu() },
		{ ROW_BAR, "RAM", memory_in_use() },
		{ ROW_BAR, "Disk", machine_disk() },
	};
	g_autofree char *name = machine_name(), *address = machine_address();
	g_autofree char *heat = machine_temperature();
	g_autoptr(GDateTime) now = g_date_time_new_now_local();
	g_autofree char *clock = g_date_time_format(now, "%H:%M");
	GPtrArray *rows = rows_new();
	bool beside = composer_fits(composer, add(rows, ROW_TEXT, "%s\t%s", address, heat));
	int count = G_N_ELEMENTS(gauges), fitting;

	g_ptr_array_set_size(rows, 0);
	add(rows, ROW_TITLE, "%s\t%s %s", name, beside ? "" : heat, clock)->still = true;
	add(rows, ROW_TEXT, "%s\t%s", address, beside ? heat : "");
	add_gauges(rows, gauges, count, count);

	fitting = composer_count_fitting(composer, rows);
	g_ptr_array_set_size(rows, MAX(fitting, 2));
	if (fitting < 2)
		g_ptr_array_remove_index(rows, 0);

	/*
	 * Put the percentages for RAM, disk and maybe CPU in one row only if it fits with the
	 * widest numbers, so that the layout stays the same as they change.
	 */
	if (fitting > 2 && fitting < 2 + count) {
		g_autoptr(GPtrArray) widest = rows_new();

		rows_add(widest, ROW_COLUMNS, fitting == 3 ? "CPU 100%\tRAM 99%\tDisk 99%" :
							     "RAM 99%\tDisk 100%");
		if (composer_fits(composer, widest->pdata[0])) {
			g_ptr_array_set_size(rows, 2);
			add_gauges(rows, gauges, count, fitting - 3);
		}
	}
	composer_feed(composer, rows);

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
