// SPDX-License-Identifier: GPL-2.0-only
/* Sets a panel's backlight, for good or for a while. */

#include <string.h>
#include <unistd.h>

#include "panel/attribute.h"
#include "panel/backlight.h"
#include "util/file.h"
#include "util/loop.h"

bool backlight_find(struct backlight *backlight, const struct panel *panel, GError **error)
{
	/*
	 * Refuse a driver so old that it lacks the sysfs attribute "windows": such a driver does
	 * not make the sysfs link "backlight" either.
	 */
	if (!panel_needs(panel, "windows", error))
		return false;
	if (!panel_has(panel, "backlight"))
		return fail(error, "the driver does not control the backlight of %s; %s",
			    panel->name,
			    "wire it to a GPIO, and give the overlay pin_bl or backlight-pwm");

	backlight->panel = panel;
	backlight->folder = g_build_filename(panel->path, "backlight", NULL);
	backlight->most = MAX(1, attribute_number(backlight->folder, "max_brightness", NULL));

	return true;
}

/*
 * Tell whether the backlight has power. The driver powers it down while the panel shows nothing,
 * whatever the brightness.
 */
static bool is_powered(const struct backlight *backlight)
{
	return !attribute_number(backlight->folder, "bl_power", NULL);
}

/* Return the level while a program or a message holds the backlight, or else -1. */
static int held_level(const struct backlight *backlight)
{
	g_autofree char *level = panel_read(backlight->panel, "held_brightness");

	return level && *level ? (int)g_ascii_strtoll(level, NULL, 10) : -1;
}

int backlight_shown(const struct backlight *backlight, GError **error)
{
	int held = held_level(backlight);

	if (held >= 0)
		return held;

	return is_powered(backlight) ? attribute_number(backlight->folder, "brightness", error) : 0;
}

/*
 * Send escape codes to /dev/lcdN. The first write to that device clears the display, so the panel's
 * text is written back afterwards.
 */
static bool write_stream(const struct panel *panel, const char *codes, GError **error)
{
	g_auto(descriptor) fd = attribute_open("/dev", panel->name, error);
	g_autofree char *text = panel_read(panel, "text");

	return fd >= 0 && attribute_append("/dev", panel->name, fd, codes, error) &&
	       (!text || !*text || panel_has_text(panel) ||
		panel_write(panel, "text", text, error)) &&
	       panel_sync(panel, error);
}

static bool power_up(const struct backlight *backlight, GError **error)
{
	const struct panel *panel = backlight->panel;

	/* Wake a blank panel. One whose backlight is held may be blank, and yet have power. */
	if ((!is_powered(backlight) || held_level(backlight) >= 0) && !panel_has_text(panel) &&
	    !(panel_erase_text(panel, error) && panel_sync(panel, error)))
		return false;

	if (!is_powered(backlight) && !panel->graphics && !write_stream(panel, "\033[L+", error))
		return false;

	return is_powered(backlight) || attribute_write(backlight->folder, "bl_power", "0", error);
}

bool backlight_set(const struct backlight *backlight, int percent, GError **error)
{
	int level = MAX(percent > 0, (percent * backlight->most + 50) / 100);
	g_autofree char *value = g_strdup_printf("%d", level);
	g_auto(descriptor) fd = attribute_open(backlight->folder, "brightness", error);

	/*
	 * Let the driver finish updating the panel first: it may be about to switch the backlight
	 * because of text that was just written.
	 */
	if (fd < 0 || !panel_sync(backlight->panel, error))
		return false;
	if (level && !power_up(backlight, error))
		return false;
	if (!attribute_append(backlight->folder, "brightness", fd, value, error))
		return false;

	/* Tell the driver that this shows in place of a held level. */
	return held_level(backlight) < 0 ||
	       panel_write(backlight->panel, "held_brightness", "", error);
}

bool backlight_hold(const struct backlight *backlight, int percent, int seconds, GError **error)
{
	const struct panel *panel = backlight->panel;
	g_autofree char *name = g_strconcat("st7920-light", panel->name + strlen("lcd"), NULL);
	g_autofree char *value = g_strdup_printf("%d", percent);
	bool waited;
	int fd;

	if (!panel_needs(panel, "held_brightness", error))
		return false;

	fd = attribute_open("/dev", name, error);
	if (fd < 0 || !attribute_append("/dev", name, fd, value, error))
		return false;

	waited = loop_wait(NO_FD, seconds * 1000, error);
	close(fd);

	/* End only when the backlight is back, even after a signal, as panel_sync() would not. */
	return panel_write(panel, "sync", "1", waited ? error : NULL) && waited;
}
