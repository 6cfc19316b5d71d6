// SPDX-License-Identifier: GPL-2.0-only
/* Sets a panel's backlight, for good or for a while. */

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include "panel/attribute.h"
#include "panel/backlight.h"
#include "panel/backlight_timers.h"
#include "util/file.h"
#include "util/loop.h"

/*
 * Flags for what power_up() did, so that it can be undone: it woke a blank panel, or it sent the
 * escape code for "backlight on" to /dev/lcdN.
 */
enum { WOKE_PANEL = 1, UNDID_STREAM = 2 };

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

int backlight_shown(const struct backlight *backlight, GError **error)
{
	return is_powered(backlight) ? attribute_number(backlight->folder, "brightness", error) : 0;
}

static bool write_level(const struct backlight *backlight, int level, GError **error)
{
	g_autofree char *value = g_strdup_printf("%d", level);

	return attribute_write(backlight->folder, "brightness", value, error);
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

static bool power_up(const struct backlight *backlight, int *undo, GError **error)
{
	const struct panel *panel = backlight->panel;

	if (!is_powered(backlight) && !panel_has_text(panel)) {
		*undo |= WOKE_PANEL;
		if (!panel_erase_text(panel, error) || !panel_sync(panel, error))
			return false;
	}

	if (!is_powered(backlight) && !panel->graphics) {
		if (!write_stream(panel, "\033[L+", error))
			return false;
		*undo |= is_powered(backlight) ? UNDID_STREAM : 0;
	}

	return is_powered(backlight) || attribute_write(backlight->folder, "bl_power", "0", error);
}

/*
 * End the timed backlight level @own. Go back to the level of another process's timer if one still
 * runs, or else to the state from before any timer.
 */
static bool put_back(const struct backlight *backlight, struct backlight_timer own, GError **error)
{
	const struct panel *panel = backlight->panel;
	struct backlight_timer other;

	/* Leave the brightness alone if somebody else has set it meanwhile. */
	if (attribute_number(backlight->folder, "brightness", NULL) != own.level)
		return true;
	if (backlight_timer_find(panel, &other))
		return write_level(backlight, other.level, error);

	if (own.undo & UNDID_STREAM)
		write_stream(panel, "\033[L-", NULL);
	if (own.undo & WOKE_PANEL && !panel_has_text(panel) && panel_write(panel, "text", "", NULL))
		panel_sync(panel, NULL);

	return write_level(backlight, own.before, error);
}

bool backlight_set(const struct backlight *backlight, int level, int seconds, GError **error)
{
	g_autofree char *path = g_build_filename(backlight->folder, "brightness", NULL);
	g_auto(descriptor) lock = open(path, O_RDWR | O_CLOEXEC);
	struct backlight_timer timer = { 0 };
	bool waited;

	if (lock < 0 || flock(lock, LOCK_EX))
		return explain_errno(path, error);

	/*
	 * Let the driver finish updating the panel first: it may be about to switch the backlight
	 * because of text that was just written.
	 */
	if (!panel_sync(backlight->panel, error))
		return false;

	/*
	 * If another process has set a temporary level, take from it the original level, to restore
	 * when @seconds are over.
	 */
	if (!backlight_timer_find(backlight->panel, &timer))
		timer.before = attribute_number(backlight->folder, "brightness", error);
	timer.level = level;
	if (timer.before < 0 || (level && !power_up(backlight, &timer.undo, error)) ||
	    !write_level(backlight, level, error))
		return false;
	if (!seconds)
		return true;

	backlight_timer_publish(backlight->panel, &timer);
	flock(lock, LOCK_UN);
	waited = loop_wait(NO_FD, seconds * 1000, error);
	flock(lock, LOCK_EX);
	backlight_timer_withdraw(&timer);

	return put_back(backlight, timer, waited ? error : NULL) && waited;
}

void backlight_light_until_eof(const struct backlight *backlight, int fd)
{
	int level = attribute_number(backlight->folder, "brightness", NULL);
	struct backlight_timer timer = { 0 };
	char byte;

	if (!backlight_timer_find(backlight->panel, &timer))
		timer.before = level;
	timer.level = level ?: backlight->most;
	if (level < 0 || (!level && !write_level(backlight, timer.level, NULL)))
		return;

	backlight_timer_publish(backlight->panel, &timer);
	while (read(fd, &byte, 1) > 0)
		continue;
	backlight_timer_withdraw(&timer);
	put_back(backlight, timer, NULL);
}
