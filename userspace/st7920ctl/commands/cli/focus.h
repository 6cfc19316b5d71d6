/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_FOCUS_H
#define CTL_FOCUS_H

#include "shared/knob.h"
#include "util/error.h"

/* A dialog's share of the knob: when it had it, and when the user could see the dialog. */
struct focus {
	struct knob *knob;
	int window;		/* -1 while the dialog is starting */
	bool panel_is_gone;
	GArray *states;		/* the changes of its &enum window_state, with their times */
	GArray *grabs;		/* likewise of @knob->grabbed_us */
	gint64 followed_us;	/* all that happened before this has been dealt with */
	gint64 refused_ms;	/* since when another program has kept the knob, or 0 */
	guint start_timer;
};

/* Begin for a dialog that has no window yet. It takes the knob now if no other dialog is open. */
void focus_start(struct focus *focus, struct knob *knob);

/* Go by the dialog's @window from now on. */
void focus_set_window(struct focus *focus, int window);

/* Tell whether the dialog is to act on @key, which knob_read() has just returned. */
bool focus_counts(struct focus *focus, enum knob_key key);

/* Likewise for a @key from the terminal, which does not tell when it was pressed. */
bool focus_counts_typed(struct focus *focus, enum knob_key key);

/* Tell whether the dialog's window is in front, even if under a message. */
bool focus_is_in_front(struct focus *focus);

/*
 * Take the knob if the window is in front, and let go of it if not. All keys from before @read_us
 * must have been read. Fails if the panel is gone.
 */
bool focus_follow(struct focus *focus, gint64 read_us, GError **error);

/* Return how soon focus_follow() is to be called again, or NO_TIMEOUT. */
int focus_due_ms(const struct focus *focus);

/* Tell whether the dialog has wanted the knob in vain for longer than a handover takes. */
bool focus_is_refused(const struct focus *focus);

#endif
