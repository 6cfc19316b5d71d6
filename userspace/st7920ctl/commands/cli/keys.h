/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_KEYS_H
#define CTL_KEYS_H

#include "shared/knob.h"
#include "util/error.h"

/* What the user does, on input devices and on the terminal. */
struct keys {
	struct knob knob;
	bool has_terminal;
	enum knob_key next;	/* read already, but held back as it came too late */
	gint64 next_ms;
	gint64 last_ms;		/* when the last key was pressed, or the waiting began */
};

#define INPUT_OPTION(devices) \
	{ "input", 'i', 0, G_OPTION_ARG_FILENAME_ARRAY, devices, \
	  "Read this input device, by its path or name, or none; may be repeated", "DEVICE" }

/* Open the input @devices, which end in NULL; for NULL, those that our overlays have set up. */
bool keys_open(struct keys *keys, char **devices, bool grabs, GError **error);

/* Begin to read the terminal too, and to count the time without a key. */
void keys_start(struct keys *keys);

/* Give the terminal and the devices back. */
void keys_close(struct keys *keys);

/* Return the next key if it came within @ms (or NO_TIMEOUT) of the last; else KNOB_NONE. */
enum knob_key keys_take(struct keys *keys, int ms);

/* Tell whether @ms went by after the last key with no other, even if more have come since. */
bool keys_timed_out(struct keys *keys, int ms);

/*
 * Wait until there may be a key, or for @ms. Fails if no device is left to give keys, or if
 * standard output has been closed.
 */
bool keys_wait(struct keys *keys, int ms, GError **error);

#endif
