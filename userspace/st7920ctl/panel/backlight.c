// SPDX-License-Identifier: GPL-2.0-only
/* Sets a panel's backlight, for good or for a while. */

#include <fcntl.h>
#include <sys/file.h>

#include "panel/attribute.h"
#include "panel/backlight.h"
#include "util/file.h"
#include "util/loop.h"

/* What it has taken to power the backlight up. */
enum { WOKE_PANEL = 1, UNDID_STREAM = 2, WAYS = 4 };

/* What a call with a time has to put back. */
struct loan {
	int level, before, ways;
};

bool backlight_find(struct backlight *backlight, const struct panel *panel, GError **error)
{
	/* A kernel module that has no windows has no link to the backlight either. */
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

/* The driver powers a backlight down while its panel shows nothing, whatever its level. */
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

/* The first write to /dev/lcdN clears the display, so the text is then put back. */
static bool write_stream(const struct panel *panel, const char *codes, GError **error)
{
	g_auto(descriptor) fd = attribute_open("/dev", panel->name, error);
	g_autofree char *text = panel_read(panel, "text");

	return fd >= 0 && attribute_append("/dev", panel->name, fd, codes, error) &&
	       (!text || !*text || panel_has_text(panel) ||
		panel_write(panel, "text", text, error)) &&
	       panel_sync(panel, error);
}

static bool power_up(const struct backlight *backlight, int *ways, GError **error)
{
	const struct panel *panel = backlight->panel;

	if (!is_powered(backlight) && !panel_has_text(panel)) {
		*ways |= WOKE_PANEL;
		if (!panel_erase_text(panel, error) || !panel_sync(panel, error))
			return false;
	}

	if (!is_powered(backlight) && !panel->graphics) {
		if (!write_stream(panel, "\033[L+", error))
			return false;
		*ways |= is_powered(backlight) ? UNDID_STREAM : 0;
	}

	return is_powered(backlight) || attribute_write(backlight->folder, "bl_power", "0", error);
}

/*
 * Each process that waits has a lock on one byte of the file "brightness", at an offset that
 * spells its loan. So they share what they know with no file of their own, and none outlives them.
 */
static void lend(const struct backlight *backlight, int fd, struct loan loan)
{
	off64_t levels = backlight->most + 1LL;
	struct flock64 lock = {
		.l_type = F_RDLCK, .l_len = 1,
		.l_start = (loan.level * levels + loan.before) * WAYS + loan.ways,
	};

	fcntl64(fd, F_OFD_SETLK, &lock);
}

static bool find_other_loan(const struct backlight *backlight, int fd, struct loan *loan)
{
	struct flock64 lock = { .l_type = F_WRLCK };
	off64_t levels = backlight->most + 1LL;

	if (fcntl64(fd, F_OFD_GETLK, &lock) || lock.l_type == F_UNLCK)
		return false;

	*loan = (struct loan){ (int)(lock.l_start / WAYS / levels),
			       (int)(lock.l_start / WAYS % levels), (int)(lock.l_start % WAYS) };

	return true;
}

static bool put_back(const struct backlight *backlight, int fd, struct loan loan, GError **error)
{
	const struct panel *panel = backlight->panel;
	struct loan other;

	/* What has been set meanwhile stays. */
	if (attribute_number(backlight->folder, "brightness", NULL) != loan.level)
		return true;
	if (find_other_loan(backlight, fd, &other))
		return write_level(backlight, other.level, error);

	if (loan.ways & UNDID_STREAM)
		write_stream(panel, "\033[L-", NULL);
	if (loan.ways & WOKE_PANEL && !panel_has_text(panel) &&
	    panel_write(panel, "text", "", NULL))
		panel_sync(panel, NULL);

	return write_level(backlight, loan.before, error);
}

bool backlight_set(const struct backlight *backlight, int level, int seconds, GError **error)
{
	g_autofree char *path = g_build_filename(backlight->folder, "brightness", NULL);
	g_auto(descriptor) fd = open(path, O_RDWR | O_CLOEXEC);
	struct loan loan = { 0 };
	bool waited;

	if (fd < 0 || flock(fd, LOCK_EX))
		return explain_errno(path, error);

	/* The driver may be about to power it up or down, for text that was just written. */
	if (!panel_sync(backlight->panel, error))
		return false;

	if (!find_other_loan(backlight, fd, &loan))
		loan.before = attribute_number(backlight->folder, "brightness", error);
	loan.level = level;
	if (loan.before < 0 || (level && !power_up(backlight, &loan.ways, error)) ||
	    !write_level(backlight, level, error))
		return false;
	if (!seconds)
		return true;

	lend(backlight, fd, loan);
	flock(fd, LOCK_UN);
	waited = loop_wait(NO_FD, seconds * 1000, error);
	flock(fd, LOCK_EX);

	return put_back(backlight, fd, loan, waited ? error : NULL) && waited;
}
