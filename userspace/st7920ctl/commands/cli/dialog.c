// SPDX-License-Identifier: GPL-2.0-only
/* Runs a menu or the like: takes all keys that have come, and then draws once. */

#include <string.h>

#include "commands/cli/backlight_hold.h"
#include "commands/cli/dialog.h"
#include "commands/cli/options.h"
#include "commands/cli/output.h"
#include "panel/window.h"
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

	return keys_open(&dialog->keys, dialog->devices, true, error) &&
	       dialog_convert_option("--title", &dialog->title, error);
}

/* Handle the keys that have come. They are ignored while something hides the dialog's window. */
static enum state take_keys(struct dialog *dialog, const struct panel *panel, GError **error)
{
	enum knob_key key = keys_take(&dialog->keys, dialog->timeout_ms);
	bool seen = key && window_is_seen(panel);
	enum state state = UNCHANGED;

	for (; key; key = keys_take(&dialog->keys, dialog->timeout_ms)) {
		if (!seen)
			continue;
		if (key == KNOB_ENTER && dialog->push_is_unseen)
			continue;
		if (key == KNOB_ENTER)
			return CHOSEN;
		if (key == KNOB_BACK || !dialog->turn(dialog->data, key, error))
			return LEFT_OR_FAILED;
		state = CHANGED;
	}

	/* Note a push of the knob that begins while the dialog is hidden, to ignore its release. */
	dialog->push_is_unseen = dialog->keys.knob.pushed_fd >= 0 &&
				 (dialog->push_is_unseen || !window_is_seen(panel));

	return keys_timed_out(&dialog->keys, dialog->timeout_ms) ? LEFT_OR_FAILED : state;
}

static bool draw(struct dialog *dialog, struct output *output, GError **error)
{
	g_autoptr(GPtrArray) rows = dialog->describe(dialog->data, output->composer);

	return output_take_rows(output, rows, error) && output_draw(output, error);
}

static bool ask(struct dialog *dialog, struct output *output, GError **error)
{
	for (;;) {
		enum state state = take_keys(dialog, output->panel, error);

		if (state == CHOSEN || state == LEFT_OR_FAILED)
			return state == CHOSEN;
		if (state == CHANGED && !draw(dialog, output, error))
			return false;
		if (!keys_wait(&dialog->keys, dialog->timeout_ms, error))
			return false;
	}
}

bool dialog_run(struct dialog *dialog, GError **error)
{
	struct output output = { .lasting = true, .windowed = true };
	struct backlight_hold light = backlight_hold();
	bool chosen = false;

	keys_start(&dialog->keys);
	if (output_open_rows(&output, error) && draw(dialog, &output, error)) {
		/* Start the time limit only now that the user can see the dialog. */
		dialog->keys.last_ms = loop_now_ms();
		chosen = ask(dialog, &output, error);
	}
	keys_close(&dialog->keys);
	backlight_release(light);

	return chosen;
}
