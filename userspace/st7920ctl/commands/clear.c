// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl clear */

#include <stdlib.h>
#include <string.h>

#include "commands/cli/options.h"
#include "commands/commands.h"
#include "panel/panel.h"

static void clear_graphics(const char *panel)
{
	g_autofree guint8 *pixels = NULL;
	struct framebuffer fb;

	framebuffer_open(&fb, panel);
	pixels = g_malloc(fb.size);
	memset(pixels, panel_number(panel, "invert") ? 0xff : 0, fb.size);
	framebuffer_write(&fb, pixels);
}

int command_clear(int argc, char **argv)
{
	g_autofree char *fb = NULL;
	const char *panel;

	parse_options(&argc, &argv, NULL);
	panel = panel_choose();
	fb = panel_framebuffer(panel);

	if (fb) {
		clear_graphics(panel);
		panel_write(panel, "reverse", "");
		panel_write(panel, "text", "");
	} else {
		panel_erase_text(panel);
	}
	panel_sync(panel);

	return EXIT_SUCCESS;
}
