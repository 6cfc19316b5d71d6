/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_KNOB_H
#define SHARED_KNOB_H

#include <stdbool.h>

#define KNOB_DEVICES	8
#define KNOB_PATH	32

enum knob_key { KNOB_NONE, KNOB_UP, KNOB_DOWN, KNOB_ENTER, KNOB_ESCAPE };

/* Input devices that make a choice: a rotary encoder with its button, or keys. */
struct knob {
	int fd;		/* can be read when knob_read() may have a key */
	int timer;	/* for a long push */
	int count;
	struct knob_device {
		int fd;
		int position;	/* of an absolute encoder */
		int positions;
	} devices[KNOB_DEVICES];
	int turns;	/* that have yet to be told */
	bool pushed;
};

/* Those that can fail return false, and set errno. */
bool knob_open(struct knob *knob);
void knob_close(struct knob *knob);

/* Grabs the device, so that its keys reach no login prompt. */
bool knob_add(struct knob *knob, const char *path);

/*
 * Adds those of the overlays rotary-encoder and gpio-key. @failed gets the path of one
 * that fails.
 */
bool knob_add_overlays(struct knob *knob, char failed[KNOB_PATH]);

/* Never waits. */
enum knob_key knob_read(struct knob *knob);

#endif
