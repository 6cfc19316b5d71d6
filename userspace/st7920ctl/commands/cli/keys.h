/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_KEYS_H
#define CTL_KEYS_H

#include "commands/cli/focus.h"
#include "commands/cli/terminal_keys.h"

/* A reader of the user's key presses and knob turns, from input devices and the terminal. */
struct keys {
	struct knob knob;
	struct focus *focus;	/* a dialog's, or NULL */
	bool has_terminal;
	bool takes_letters;	/* the caller may set it */
	struct key next;	/* read already, but held back as it came too late */
	gint64 last_ms;		/* when the last key was pressed, or the waiting began */
};

#define INPUT_OPTION(devices) \
	{ "input", 'i', 0, G_OPTION_ARG_FILENAME_ARRAY, devices, \
	  "Read this input device, by its path or name, or none; may be repeated", "DEVICE" }

/*
 * Open the input @devices, which end in NULL; for NULL, those that our overlays have set up.
 * A dialog gives its @focus to be started, and gets the keys that count for it. With a @focus of
 * NULL, no keys come while a dialog is open.
 */
bool keys_open(struct keys *keys, char **devices, struct focus *focus, GError **error);

/* Start to read keys from the terminal as well as the input devices, and start the timeout. */
void keys_start(struct keys *keys);

/* Restore the terminal's settings, and close the terminal and the input devices. */
void keys_close(struct keys *keys);

/*
 * Put the next key in @key. Return false if there is none, or it came @ms or more after the
 * previous key. @ms may be NO_TIMEOUT.
 */
bool keys_take(struct keys *keys, int ms, struct key *key);

/*
 * Test whether @ms passed with no key after the last one that keys_take() returned. The answer
 * stays true even if a key has come since.
 */
bool keys_timed_out(struct keys *keys, int ms);

/*
 * Wait until there may be a key or the focus needs care, or for @ms. Fails if no device is left to
 * give keys, or if standard output has been closed.
 */
bool keys_wait(struct keys *keys, int ms, GError **error);

#endif
