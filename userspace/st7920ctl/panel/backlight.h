/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_BACKLIGHT_H
#define CTL_BACKLIGHT_H

#include "panel/backlight_timers.h"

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
 * Keep the backlight on while a window shows: at its present level, or at full brightness if that
 * level is 0. Returns false on error.
 */
bool backlight_hold(const struct backlight *backlight, struct backlight_timer *timer);

/* Undo backlight_hold(). */
void backlight_release(const struct backlight *backlight, struct backlight_timer *timer);

#endif
