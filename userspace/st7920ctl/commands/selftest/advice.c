// SPDX-License-Identifier: GPL-2.0-only
/* Turns what selftest has found into a line for config.txt. */

#include <stdio.h>
#include <string.h>

#include "boot/config/edit.h"
#include "commands/selftest/advice.h"
#include "panel/panel.h"

static struct config config;

/* Return the panel's overlay: from config.txt if possible, as that line knows the pins. */
static struct overlay *current_overlay(const struct test_panel *tested)
{
	static const char * const buses[][2] = {
		{ "serial", "spi" }, { "8-bit", "gpio8" },
		{ "pcf8574", "i2c" }, { "mcp23008", "i2c" },
	};
	bool turned = tested->rotation % 180;
	const char *bus = "gpio4";
	struct overlay *overlay;

	for (size_t i = 0; i < G_N_ELEMENTS(buses); i++)
		if (!strcmp(tested->bus, buses[i][0]))
			bus = buses[i][1];

	/* Return NULL if config.txt has several panels: there is no telling which is under test. */
	if (config_read(&config, NULL) && config_panels(&config) > 1)
		return NULL;

	overlay = config.lines ? config_overlay(&config) : NULL;
	if (overlay && overlay_is(overlay, tested->chip) && overlay_is(overlay, bus))
		return overlay;

	if (!tested->graphics)
		overlay = overlay_for(tested->columns, tested->rows, bus);
	else
		overlay = overlay_for(turned ? tested->height : tested->width,
				      turned ? tested->width : tested->height, bus);

	if (overlay && tested->rotation)
		overlay_set(overlay, "rotate=%d", tested->rotation);
	if (overlay && !strcmp(tested->bus, "mcp23008"))
		overlay_set(overlay, "mcp23008");
	if (overlay && !strcmp(bus, "i2c"))
		overlay_set(overlay, "addr=%#x", panel_property(tested->panel, "reg", 0));

	return overlay;
}

void advise(const struct test_panel *tested, struct delays delays, struct delays usual,
	    const char *rom, const char *usual_rom)
{
	struct overlay *overlay = current_overlay(tested);
	g_autofree char *line = NULL, *lines = NULL;

	if (!overlay) {
		printf("Add these settings to this panel's dtoverlay line in config.txt:\n\n"
		       "data_delay=%d,command_delay=%d,charset=%s\n",
		       delays.data, delays.command, rom);
		return;
	}

	overlay_unset(overlay, "data_delay");
	overlay_unset(overlay, "command_delay");
	overlay_unset(overlay, "charset");
	if (delays.data != usual.data)
		overlay_set(overlay, "data_delay=%d", delays.data);
	if (delays.command != usual.command)
		overlay_set(overlay, "command_delay=%d", delays.command);
	if (strcmp(rom, usual_rom))
		overlay_set(overlay, "charset=%s", rom);

	line = overlay_print(overlay);
	lines = overlay_as_lines(overlay);
	printf("For this panel, config.txt should have\n\n%s\n", lines);
	printf("\nTo write that, run: sudo st7920ctl setup --overlay %s\n", line);
}

void advise_on_wires(const struct test_panel *tested)
{
	struct overlay *overlay = current_overlay(tested);
	g_autofree char *line = overlay ? overlay_print(overlay) : NULL;

	printf("Check the wires against the list from: st7920ctl setup --dry-run --overlay %s\n",
	       line ?: "ITS_LINE");
}
