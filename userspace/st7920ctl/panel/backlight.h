/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_BACKLIGHT_H
#define CTL_BACKLIGHT_H

#include "panel/panel.h"

struct backlight {
	const struct panel *panel;
	char *folder;	/* in sysfs */
	int most;	/* the highest level */
};

/* Fill in @backlight for a panel. Fails with advice if the driver controls none. */
bool backlight_find(struct backlight *backlight, const struct panel *panel, GError **error);

/*
 * Return the level that the user sees: 0 while the backlight is dark for any reason, -1 on error.
 */
int backlight_shown(const struct backlight *backlight, GError **error);

/*
 * Set the level, and power the backlight even if the panel has nothing to show. With @seconds,
 * wait that long or until a signal, and restore the old state. If timed calls of several
 * processes overlap, the last to end restores the state from before the first.
 */
bool backlight_set(const struct backlight *backlight, int level, int seconds, GError **error);

/*
 * Keep the backlight on until @fd reaches its end, and then restore it. It stays at its present
 * level, or goes to full brightness if that is 0.
 */
void backlight_light_until_eof(const struct backlight *backlight, int fd);

#endif
