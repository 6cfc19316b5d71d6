// SPDX-License-Identifier: GPL-2.0-only
/*
 * Gives the knob to the dialog in front. Whether a key counts goes by how things stood when it was
 * pressed, so a dialog that is late does what a prompt one would.
 */

#include <errno.h>

#include "commands/cli/focus.h"
#include "panel/window.h"
#include "util/loop.h"

#define HANDOVER_MS	500	/* the longest that another program should take to let go */
#define QUICK_POLL_MS	10
#define SLOW_POLL_MS	100

struct change {
	gint64 us;
	gint64 value;
};

static void note(GArray *changes, gint64 us, gint64 value)
{
	g_array_append_vals(changes, &(struct change){ us, value }, 1);
}

/* Return the value that held at the time @us, or -1 if that is forgotten. */
static gint64 value_at(const GArray *changes, gint64 us)
{
	for (guint i = changes->len; i--; )
		if (g_array_index(changes, struct change, i).us <= us)
			return g_array_index(changes, struct change, i).value;

	return -1;
}

static void forget_before(GArray *changes, gint64 us)
{
	while (changes->len > 1 && g_array_index(changes, struct change, 1).us <= us)
		g_array_remove_index(changes, 0);
}

static void read_states(struct focus *focus)
{
	enum window_state state;
	gint64 us;

	if (focus->window < 0)
		return;

	while (window_read_change(focus->window, &state, &us))
		note(focus->states, us, state);
	focus->panel_is_gone |= errno == ENODEV;
}

static bool grab(struct focus *focus)
{
	struct knob *knob = focus->knob;

	if (!knob->grabbed_us && knob_grab(knob))
		note(focus->grabs, knob->grabbed_us, knob->grabbed_us);

	return knob->grabbed_us;
}

static void let_go(struct focus *focus)
{
	if (focus->knob->grabbed_us)
		note(focus->grabs, g_get_monotonic_time(), 0);
	knob_let_go(focus->knob);
}

/* A menu may wait long for its items, and no window tells it that another dialog has opened. */
static gboolean grab_while_alone(void *data)
{
	struct focus *focus = data;

	if (knob_is_claimed(focus->knob))
		let_go(focus);
	else
		grab(focus);

	return G_SOURCE_CONTINUE;
}

void focus_start(struct focus *focus, struct knob *knob)
{
	*focus = (struct focus){
		.knob = knob,
		.window = -1,
		.states = g_array_new(FALSE, FALSE, sizeof(struct change)),
		.grabs = g_array_new(FALSE, FALSE, sizeof(struct change)),
		.start_timer = g_timeout_add(SLOW_POLL_MS, grab_while_alone, focus),
	};

	/* A dialog that is starting counts as shown. */
	note(focus->states, 0, WINDOW_SHOWN);
	knob_claim(knob);
	grab_while_alone(focus);
}

void focus_set_window(struct focus *focus, int window)
{
	g_clear_handle_id(&focus->start_timer, g_source_remove);
	focus->window = window;
	knob_watch(focus->knob, window);
}

/* A long push also leaves a dialog that is under a message, so that none can lock the user out. */
static bool allows(gint64 state, enum knob_key key)
{
	return state == WINDOW_SHOWN || (state == WINDOW_COVERED && key == KNOB_BACK);
}

bool focus_counts(struct focus *focus, enum knob_key key)
{
	const struct knob *knob = focus->knob;
	gint64 grabbed_us = value_at(focus->grabs, knob->key_us);

	read_states(focus);

	return !focus->panel_is_gone && grabbed_us > 0 && knob->began_us >= grabbed_us &&
	       allows(value_at(focus->states, knob->began_us), key) &&
	       allows(value_at(focus->states, knob->key_us), key);
}

bool focus_counts_typed(struct focus *focus, enum knob_key key)
{
	read_states(focus);
	if (key == KNOB_BACK)
		return true;

	/* It may have been pressed at any time since the keys were last read. */
	for (guint i = 0; i < focus->states->len; i++)
		if (g_array_index(focus->states, struct change, i).value != WINDOW_SHOWN)
			return false;

	return !focus->panel_is_gone;
}

bool focus_is_in_front(struct focus *focus)
{
	read_states(focus);

	return value_at(focus->states, G_MAXINT64) != WINDOW_HIDDEN;
}

bool focus_follow(struct focus *focus, gint64 read_us, GError **error)
{
	const struct knob *knob = focus->knob;
	gint64 needed_us = knob->pushed_fd >= 0 ? MIN(knob->pushed_us, read_us) : read_us;
	bool wanted = focus_is_in_front(focus);

	if (focus->panel_is_gone)
		return fail(error, "the panel is gone");

	if (!wanted)
		let_go(focus);
	focus->refused_ms = wanted && !grab(focus) ? focus->refused_ms ?: loop_now_ms() : 0;
	forget_before(focus->states, needed_us);
	forget_before(focus->grabs, needed_us);
	focus->followed_us = read_us;

	return true;
}

bool focus_is_refused(const struct focus *focus)
{
	return focus->refused_ms && loop_now_ms() - focus->refused_ms >= HANDOVER_MS;
}

int focus_due_ms(const struct focus *focus)
{
	const struct change *last = &g_array_index(focus->states, struct change,
						   focus->states->len - 1);

	if (last->us > focus->followed_us)
		return 0;
	if (!focus->refused_ms)
		return NO_TIMEOUT;

	return focus_is_refused(focus) ? SLOW_POLL_MS : QUICK_POLL_MS;
}
