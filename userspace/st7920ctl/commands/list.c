// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl list */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands/cli/options.h"
#include "commands/commands.h"
#include "panel/panel.h"
#include "util/file.h"

#define ROW	"%-6s %-7s %-8s %-8s %-5s %-10s %-15s %s\n"

static void list_panel(const char *panel)
{
	g_autofree char *chip = panel_variable(panel, "ST7920_CHIP");
	g_autofree char *bus = panel_variable(panel, "ST7920_BUS");
	g_autofree char *fb = panel_framebuffer(panel), *card = panel_card(panel);
	g_auto(GStrv) fbs = find_paths(panel, "device/graphics/fb*");
	g_autofree char *dots = *fbs ? read_file(*fbs, "virtual_size") : NULL;
	g_autofree char *link = g_build_filename(panel, "device", NULL);
	g_autofree char *device = g_file_read_link(link, NULL);
	g_autofree char *cells = g_strdup_printf("%dx%d", panel_number(panel, "columns"),
						 panel_number(panel, "rows"));

	printf(ROW, basename(panel), chip, bus,
	       dots ? g_strdelimit(dots, ",", 'x') : "-", cells, fb ?: "-", card ?: "-",
	       device ? basename(device) : "?");
}

int command_list(int argc, char **argv)
{
	g_auto(GStrv) panels = NULL;

	parse_options(&argc, &argv, NULL);
	panels = panel_list();

	printf(ROW, "PANEL", "CHIP", "BUS", "DOTS", "TEXT", "FB", "CARD", "DEVICE");
	for (char **panel = panels; *panel; panel++)
		list_panel(*panel);

	return EXIT_SUCCESS;
}
