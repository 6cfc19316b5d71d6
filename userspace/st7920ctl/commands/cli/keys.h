/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_KEYS_H
#define CTL_KEYS_H

#include "shared/knob.h"
#include "util/error.h"

/* What the user does, on input devices and on the terminal. */
struct keys {
	struct knob knob;
	bool has_terminal;
	enum knob_key next;	/* has been read, and came after a time limit */
	gint64 next_ms;
	gint64 last_ms;		/* when the last key was pressed, or the waiting began */
};

#define INPUT_OPTION(devices) \
	{ "input", 'i', 0, G_OPTION_ARG_FILENAME_ARRAY, devices, \
	  "Read this input device, by its path or name, or none; may be repeated", "DEVICE" }

/* Open @devices, which end in NULL; or those of the overlays if that is NULL. */
bool keys_open(struct keys *keys, char **devices, bool grabs, GError **error);

/* Begin to read the terminal too, and to count the time without a key. */
void keys_start(struct keys *keys);

/* Give the terminal and the devices back. */
void keys_close(struct keys *keys);

/* Return the next key, if one has come within @ms of the last, or at all for NO_TIMEOUT. */
enum knob_key keys_take(struct keys *keys, int ms);

/* Tell whether @ms went by after the last key with no other, even if more have come since. */
bool keys_timed_out(struct keys *keys, int ms);

/* Wait until there may be a key, or @ms are over. Fails if none can come, or nobody listens. */
bool keys_wait(struct keys *keys, int ms, GError **error);

#endif
