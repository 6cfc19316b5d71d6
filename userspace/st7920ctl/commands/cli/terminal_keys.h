/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_TERMINAL_KEYS_H
#define CTL_TERMINAL_KEYS_H

#include "shared/knob_keys.h"

/*
 * Start to read keys from the terminal. Return a descriptor to wait on, or -1 with no terminal.
 * With @claims, let other st7920ctl commands see that this one wants the keys.
 */
int terminal_keys_open(bool claims);

/* Give the terminal its settings back. */
void terminal_keys_close(void);

/*
 * Return the next key that has been typed, or KNOB_NONE. Unless @in_front, leave the keys to any
 * other command that claims them.
 */
enum knob_key terminal_keys_read(bool in_front);

#endif
