// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl clear: empties the panel's text and graphics. */

#include "commands/cli/hidden_warning.h"
#include "commands/cli/options.h"
#include "commands/commands.h"
#include "panel/framebuffer.h"

static bool clear_both_layers(const struct panel *panel, GError **error)
{
	g_autoptr(Framebuffer) fb = framebuffer_open(panel, error);

	return fb && framebuffer_clear(fb, panel, error) &&
	       panel_write(panel, "reverse", "", error) && panel_write(panel, "text", "", error) &&
	       framebuffer_shows(fb, panel, error);
}

bool command_clear(int argc, char **argv, GError **error)
{
	g_autoptr(Panel) panel = NULL;

	parse_options(&argc, &argv, NULL);
	panel = panel_open(panel_option(), error);
	if (!panel || !(panel->graphics ? clear_both_layers : panel_erase_text)(panel, error))
		return false;

	warn_if_window_hides(panel, NULL);

	return panel_sync(panel, error);
}
