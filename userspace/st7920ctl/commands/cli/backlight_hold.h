/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_BACKLIGHT_HOLD_H
#define CTL_BACKLIGHT_HOLD_H

#include <sys/types.h>

/* A child process that keeps the backlight on until the pipe to it is closed. */
struct backlight_hold {
	pid_t child;	/* or -1 */
	int pipe;
};

/*
 * Keep the backlight of the command's panel on, if it has one. Call it before a library has started
 * threads, as it forks.
 */
struct backlight_hold backlight_hold(void);

/* Undo backlight_hold(), and wait until the backlight is as it was. */
void backlight_release(struct backlight_hold hold);

#endif
