/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_KEYS_H
#define CTL_KEYS_H

#include <termios.h>

#include "shared/knob.h"
#include "util/error.h"

/* The keys of a menu, from input devices and from the terminal. */
struct keys {
	struct knob knob;
	int terminal;		/* or -1 */
	struct termios before;
};

/* @devices ends in NULL, or is NULL for those of the overlays. Close it even if this fails. */
bool keys_open(struct keys *keys, char **devices, GError **error);
void keys_close(struct keys *keys);

/*
 * Waits for one, for @ms or NO_TIMEOUT. Gives KNOB_ESCAPE after that time, and KNOB_NONE
 * if it fails.
 */
enum knob_key keys_wait(struct keys *keys, int ms, GError **error);

#endif
