// SPDX-License-Identifier: GPL-2.0-only
/* Runs a menu or the like: takes all keys that have come, and then draws once. */

#include <err.h>
#include <string.h>
#include <unistd.h>

#include "commands/cli/dialog.h"
#include "commands/cli/options.h"
#include "commands/cli/output.h"
#include "util/loop.h"

enum state { UNCHANGED, CHANGED, CHOSEN, LEFT_OR_FAILED };

bool dialog_convert_option(const char *name, char **text, GError **error)
{
	g_autofree char *given = *text;

	if (given)
		*text = convert_all((struct converter){ .name = name }, given, strlen(given), true,
				    error);

	return !given || *text;
}

bool dialog_open(struct dialog *dialog, GError **error)
{
	/* Errors exit with status 2, as status 1 means that the user left without an answer. */
	set_error_status(2);
	dialog->timeout_ms = dialog->timeout ? parse_seconds("--timeout", dialog->timeout) : 0;
	if (!dialog->timeout_ms)
		dialog->timeout_ms = NO_TIMEOUT;

	if (!keys_open(&dialog->keys, dialog->devices, &dialog->focus, error))
		return false;

	dialog->keys.takes_letters = dialog->write;
	dialog->keys.knob.takes_volume = dialog->takes_volume;

	return dialog_convert_option("--title", &dialog->title, error);
}

/* Handle the keys that have come. */
static enum state take_keys(struct dialog *dialog, GError **error)
{
	enum state state = UNCHANGED;
	struct key key;

	while (keys_take(&dialog->keys, dialog->timeout_ms, &key)) {
		if (key.name == KNOB_ENTER || key.letter) {
			if (!dialog->write || dialog->write(dialog->data, key))
				return CHOSEN;
		} else if (key.name == KNOB_BACK || !dialog->turn(dialog->data, key, error)) {
			return LEFT_OR_FAILED;
		}
		state = CHANGED;
	}

	return keys_timed_out(&dialog->keys, dialog->timeout_ms) ? LEFT_OR_FAILED : state;
}

static bool draw(struct dialog *dialog, struct output *output, GError **error)
{
	const char *title = dialog->refused ? "Knob is busy" : dialog->title;
	g_autoptr(GPtrArray) rows = dialog->describe(dialog->data, title, output->composer, error);

	return rows && output_take_rows(output, rows, error) && output_draw(output, error);
}

static bool ask(struct dialog *dialog, struct output *output, GError **error)
{
	for (;;) {
		gint64 now_us = g_get_monotonic_time();
		enum state state = take_keys(dialog, error);

		if (state == CHOSEN || state == LEFT_OR_FAILED)
			return state == CHOSEN;
		if (!focus_follow(&dialog->focus, now_us, error))
			return false;

		if (dialog->refused != focus_is_refused(&dialog->focus)) {
			dialog->refused = !dialog->refused;
			state = CHANGED;
			if (dialog->refused)
				warnx("warning: another program has the knob; waiting for it. %s",
				      "To see which, run: sudo fuser -v /dev/input/event*");
		}

		if (state == CHANGED && !draw(dialog, output, error))
			return false;
		if (!keys_wait(&dialog->keys, dialog->timeout_ms, error))
			return false;
	}
}

bool dialog_run(struct dialog *dialog, GError **error)
{
	struct output output = { .windowed = true, .dialog = true };
	bool chosen = false;

	keys_start(&dialog->keys);
	if (output_open_rows(&output, error) && draw(dialog, &output, error)) {
		/* Start the time limit only now that the user can see the dialog. */
		dialog->keys.last_ms = loop_now_ms();
		focus_set_window(&dialog->focus, output.window);
		chosen = ask(dialog, &output, error);
	}

	/* In this order, the dialog behind gets the knob at the moment that it is shown. */
	knob_let_go(&dialog->keys.knob);
	close(output.window);
	keys_close(&dialog->keys);

	return chosen;
}
