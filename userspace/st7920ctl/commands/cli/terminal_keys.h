/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_TERMINAL_KEYS_H
#define CTL_TERMINAL_KEYS_H

#include "shared/knob.h"

/*
 * Start to read keys from the terminal, and return a descriptor to wait on; or -1 if there is no
 * terminal. With @grabs, other commands leave its keys alone until it is closed.
 */
int terminal_keys_open(bool grabs);

/* Give the terminal its settings back. */
void terminal_keys_close(void);

/* Return the next key that has been typed, or KNOB_NONE. */
enum knob_key terminal_keys_read(void);

#endif
