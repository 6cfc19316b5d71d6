/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_KNOB_H
#define SHARED_KNOB_H

#include <linux/input.h>

#include "shared/knob_keys.h"

#define KNOB_DEVICES	8
#define KNOB_NAME	64
#define KNOB_PACKET	16

struct knob_device {
	int fd;
	char name[KNOB_NAME];
	bool named;		/* the user has asked for it, so more of its keys count */
	bool turns;		/* it is a rotary encoder */
	bool stops;		/* its position cannot go past its ends */
	int axis, position, positions;	/* if the encoder reports an absolute position */

	/* The last batch of events from the kernel. Those from @next on are not handled yet. */
	struct input_event packet[KNOB_PACKET];
	int count, next;
	/*
	 * The kernel made up the events in @packet, to release the keys of a device that is being
	 * removed.
	 */
	bool forced;
};

/* Input devices that are read as one: a rotary encoder with its button, or keys. */
struct knob {
	int fd;			/* becomes readable when knob_read() may have a key */
	long long key_us;	/* when the last key happened, on CLOCK_MONOTONIC */
	long long began_us;	/* for a push, when the button went down; otherwise @key_us */
	long long grabbed_us;	/* since when no other program has got its events, or 0 */

	/* The caller may set these. */
	bool defers;		/* ignore devices that others claim */
	bool for_dialog;	/* a held direction repeats, and a turn during a push is a slip */
	bool takes_volume;	/* the volume keys are up and down */

	struct knob_device devices[KNOB_DEVICES];
	int count;
	int clicks;		/* turns not yet returned as keys; positive for clockwise */
	int pushed_fd;		/* the device whose button is down, or -1 */
	int pushed_code;
	enum knob_key pushed_key;
	long long pushed_us;
	int repeats;		/* that a direction has made since */
	int timer;		/* expires when that push becomes a long one, or repeats */
	long long lost_us;	/* when the kernel was last found to have dropped events */
};

/* Initialise @knob with no input devices yet. Sets errno on failure. */
bool knob_open(struct knob *knob);

/* Close all input devices of @knob. */
void knob_close(struct knob *knob);

/* Have @knob->fd become readable whenever @fd does. */
bool knob_watch(const struct knob *knob, int fd);

/* Keep the events of all its devices from other programs. Returns false if one has a device. */
bool knob_grab(struct knob *knob);

/* Undo knob_grab(). */
void knob_let_go(struct knob *knob);

/* Let other programs see that this one wants the devices, until they are closed. Several may. */
void knob_claim(const struct knob *knob);

/* Tell whether another program claims one of the devices. */
bool knob_is_claimed(const struct knob *knob);

/* Return what the user did next, in the order in which it happened; or KNOB_NONE. Never waits. */
enum knob_key knob_read(struct knob *knob);

#endif
