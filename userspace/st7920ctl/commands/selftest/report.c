// SPDX-License-Identifier: GPL-2.0-only
/* What selftest has found, in a form to paste into a bug report. */

#include <stdio.h>
#include <sys/utsname.h>

#include "commands/selftest/report.h"
#include "panel/panel.h"
#include "util/file.h"

static GString *report;

void record(const char *topic, const char *format, ...)
{
	va_list args;

	g_string_append_printf(report, "%-10s", topic);
	va_start(args, format);
	g_string_append_vprintf(report, format, args);
	va_end(args);
	g_string_append_c(report, '\n');
}

void start_report(const struct test_panel *tested, struct delays delays, const char *rom)
{
	g_autofree char *board = read_file("/proc/device-tree", "model");
	struct utsname system;

	uname(&system);
	report = g_string_new(NULL);
	record("st7920", VERSION);
	record("board", "%s", board ?: "unknown");
	record("kernel", "%s %s", system.release, system.machine);
	record("panel", "%s, %s, %dx%d", tested->chip, tested->bus,
	       tested->graphics ? tested->width : tested->columns,
	       tested->graphics ? tested->height : tested->rows);
	record("settings", "%d/%d us, %s, rotation %d, SPI clock %d", delays.data, delays.command,
	       rom, tested->rotation, panel_property(tested->panel, "spi-max-frequency", 0));
}

void print_report(void)
{
	printf("\nTo tell the project about this panel, paste this:\n\n%s", report->str);
	printf("\nIf something looks wrong, add a photograph of it, and the file that\n"
	       "'st7920ctl screenshot shot.png' makes at the same time.\n");
}
