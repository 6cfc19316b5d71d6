// SPDX-License-Identifier: GPL-2.0-only
/* A panel's own backlight, among those of other screens. */

#include "panel/attribute.h"
#include "panel/backlight.h"
#include "util/file.h"

/* A backpack has its backlight as a child; the node of any other panel points to one. */
static char *find_folder(const struct panel *panel)
{
	g_auto(GStrv) own = find_paths(panel->device, "backlight/*");
	g_auto(GStrv) all = find_paths("/sys/class/backlight", "*");
	int phandle = panel_property(panel, "backlight", 0);

	for (char **folder = all; phandle && *folder; folder++)
		if (read_cell(*folder, "device/of_node/phandle", 0) == phandle)
			return g_strdup(*folder);

	return g_strdup(*own);
}

bool backlight_find(struct backlight *backlight, const struct panel *panel, GError **error)
{
	backlight->folder = find_folder(panel);
	if (!backlight->folder)
		return fail(error, "the driver does not control the backlight of %s; %s", panel->name,
			    "wire it to a GPIO, and give the overlay pin_bl or backlight-pwm");

	backlight->most = MAX(1, attribute_number(backlight->folder, "max_brightness", NULL));

	return true;
}

bool backlight_powered(const struct backlight *backlight)
{
	return !attribute_number(backlight->folder, "bl_power", NULL);
}

int backlight_level(const struct backlight *backlight, GError **error)
{
	return attribute_number(backlight->folder, "brightness", error);
}

bool backlight_set(const struct backlight *backlight, int level, GError **error)
{
	g_autofree char *value = g_strdup_printf("%d", level);

	return attribute_write(backlight->folder, "brightness", value, error);
}
