/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_TERMINAL_KEYS_H
#define CTL_TERMINAL_KEYS_H

#include "shared/knob_keys.h"

/*
 * Start to read keys from the terminal. Return a descriptor to wait on, or -1 with no terminal.
 * With @grabs, other st7920ctl commands read no keys from it until terminal_keys_close().
 */
int terminal_keys_open(bool grabs);

/* Give the terminal its settings back. */
void terminal_keys_close(void);

/* Return the next key that has been typed, or KNOB_NONE. */
enum knob_key terminal_keys_read(void);

#endif
