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

/* Set the user's own level, and power the backlight even if the panel has nothing to show. */
bool backlight_set(const struct backlight *backlight, int percent, GError **error);

/* Hold the backlight at @percent for @seconds, or until a signal. The driver then puts it back. */
bool backlight_hold(const struct backlight *backlight, int percent, int seconds, GError **error);

#endif
