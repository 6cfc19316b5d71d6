/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_TERMINAL_KEYS_H
#define CTL_TERMINAL_KEYS_H

#include <glib.h>

#include "shared/knob_keys.h"

/* One thing that the user has done: either of the first two members, or neither for nothing. */
struct key {
	enum knob_key name;
	gunichar letter;	/* as typed; '\b' for Backspace */
	bool on_terminal;
	gint64 ms;		/* when, as loop_now_ms() counts */
};

static inline bool key_is_given(struct key key)
{
	return key.name || key.letter;
}

/*
 * Start to read keys from the terminal. Return a descriptor to wait on, or -1 with no terminal.
 * With @claims, let other st7920ctl commands see that this one wants the keys.
 */
int terminal_keys_open(bool claims);

/* Give the terminal its settings back. */
void terminal_keys_close(void);

/*
 * Return the next key that has been typed, if any. Unless @in_front, leave the keys to any other
 * command that claims them.
 */
struct key terminal_keys_read(bool in_front);

#endif
