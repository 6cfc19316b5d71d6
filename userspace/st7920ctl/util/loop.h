/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_LOOP_H
#define CTL_LOOP_H

#include "util/error.h"

/*
 * From now on Ctrl-C and its like do not end the process. They make a wait fail with
 * CTL_INTERRUPTED, and so a system call that blocks. One that is ignored, as by nohup, stays so.
 */
void loop_catch_signals(void);

/* Return the time on a clock that setting the date cannot upset. */
static inline gint64 loop_now_ms(void)
{
	return g_get_monotonic_time() / 1000;
}

/* The signal that has come, or 0. */
int loop_signal(void);

/* Each runs GLib's main loop: until *@done; or until @fd can be read or @ms have passed. */
bool loop_until(const bool *done, GError **error);
bool loop_wait(int fd, int ms, GError **error);

/* For the one of those two that does not count. */
#define NO_FD		(-1)
#define FOR_EVER	(-1)

#endif
