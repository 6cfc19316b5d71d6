// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl list: prints the panels, and their windows. */

#include <stdio.h>
#include <string.h>

#include "commands/cli/hidden_warning.h"
#include "commands/cli/options.h"
#include "commands/commands.h"
#include "panel/panel.h"

#define ROW	"%-6s %-7s %-8s %-8s %-5s %-10s %-15s %s\n"

static void list_panel(const struct panel *panel)
{
	g_autofree char *chip = panel_variable(panel, "ST7920_CHIP");
	g_autofree char *bus = panel_variable(panel, "ST7920_BUS");
	g_autofree char *fb = panel_framebuffer(panel), *card = panel_card(panel);
	g_autofree char *dots = NULL;
	g_autofree char *cells = g_strdup_printf("%dx%d", panel_number(panel, "columns", NULL),
						 panel_number(panel, "rows", NULL));
	int width, height;

	if (panel_pixels(panel, &width, &height))
		dots = g_strdup_printf("%dx%d", width, height);
	printf(ROW, panel->name, chip, bus, dots ?: "-", cells,
	       fb ?: "-", card ?: "-", basename(panel->device));
}

bool command_list(int argc, char **argv, GError **error)
{
	g_autoptr(GPtrArray) panels = NULL;

	parse_options(&argc, &argv, NULL);
	panels = panel_list(panel_option(), error);
	if (!panels)
		return false;

	printf(ROW, "PANEL", "CHIP", "BUS", "DOTS", "TEXT", "FB", "CARD", "DEVICE");
	for (guint i = 0; i < panels->len; i++)
		list_panel(panels->pdata[i]);
	for (guint i = 0; i < panels->len; i++)
		print_windows(panels->pdata[i], "");

	return true;
}
