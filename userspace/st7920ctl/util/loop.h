/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_LOOP_H
#define CTL_LOOP_H

#include "util/error.h"

/*
 * Catch Ctrl-C and similar signals. They then do not end the process, but make a wait or a blocking
 * system call fail with CTL_INTERRUPTED. A signal that is ignored, as by nohup, stays ignored.
 */
void loop_catch_signals(void);

/* Return the time on a clock that setting the date cannot upset. */
static inline gint64 loop_now_ms(void)
{
	return g_get_monotonic_time() / 1000;
}

/* Return the number of the signal that was caught, or 0. */
int loop_signal(void);

/* Run GLib's main loop until *@done is true. Fail if a signal is caught. */
bool loop_until(const bool *done, GError **error);

/* Run GLib's main loop until @fd can be read or @ms have passed. Fail if a signal is caught. */
bool loop_wait(int fd, int ms, GError **error);

/* Arguments for loop_wait(): no descriptor to watch, and no time limit. */
#define NO_FD		(-1)
#define NO_TIMEOUT	(-1)

#endif
