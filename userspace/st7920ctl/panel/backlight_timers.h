/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_BACKLIGHT_TIMERS_H
#define CTL_BACKLIGHT_TIMERS_H

#include "panel/panel.h"

/* A backlight level that one process has set for a while. */
struct backlight_timer {
	int level;
	int before;	/* the level from before any timer ran */
	int undo;	/* flags from backlight.c: how the backlight was powered up, to undo it */
	char *path;	/* the file that tells other processes of this timer, or NULL */
	int fd;
};

/*
 * Record the temporary backlight level @timer in a file for other processes to find. It counts
 * until backlight_timer_withdraw(), or until this process dies.
 */
void backlight_timer_publish(const struct panel *panel, struct backlight_timer *timer);

/* Delete the file that tells other processes of the temporary backlight level @timer. */
void backlight_timer_withdraw(struct backlight_timer *timer);

/*
 * Read into @timer a temporary backlight level that another running process has set. Returns false
 * if there is none.
 */
bool backlight_timer_find(const struct panel *panel, struct backlight_timer *timer);

#endif
