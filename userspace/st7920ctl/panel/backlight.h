/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_BACKLIGHT_H
#define CTL_BACKLIGHT_H

#include <sys/types.h>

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

/* A child process that keeps the backlight on until the pipe to it is closed. */
struct backlight_hold {
	pid_t child;	/* or -1 */
	int pipe;
};

/*
 * Keep the named panel's backlight on, if it has one: at its present level, or at full brightness
 * if that is 0. A child process restores the level, so that happens even if this one is killed.
 * Call it before a library has started threads, which the child would lack.
 */
struct backlight_hold backlight_hold(const char *panel_name);

/* Undo backlight_hold(), and wait until the level is restored. */
void backlight_release(struct backlight_hold hold);

#endif
