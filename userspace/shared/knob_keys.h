/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_KNOB_KEYS_H
#define SHARED_KNOB_KEYS_H

#include <stdbool.h>

/* A clockwise click is KNOB_RIGHT, and a long push KNOB_BACK. */
enum knob_key { KNOB_NONE, KNOB_RIGHT, KNOB_LEFT, KNOB_UP, KNOB_DOWN, KNOB_ENTER, KNOB_BACK };

/* What a key is called. KNOB_NONE has no names. */
struct knob_key_names {
	const char *word;	/* as "st7920ctl keys" prints it */
	const char *in_lcdd;
	int codes[4];		/* the kernel's; 0 after the last */
};

extern const struct knob_key_names knob_key_names[];

/* Translate a kernel KEY_ code to a knob_key, or to KNOB_NONE if it has no meaning for a knob. */
enum knob_key knob_key_of(int code);

/* Tell whether a device's bitmap of keys, as evdev gives it, has this code. */
static inline bool knob_has_code(const unsigned long *bits, int code)
{
	return bits[code / (8 * sizeof(long))] >> code % (8 * sizeof(long)) & 1;
}

#endif
