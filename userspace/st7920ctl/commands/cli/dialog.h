/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_DIALOG_H
#define CTL_DIALOG_H

#include "commands/cli/keys.h"
#include "compose/composer.h"

/* A question that the user answers with the knob, in a window: a menu, or a number to adjust. */
struct dialog {
	/* The command sets these, from its options too. */
	char *title, *timeout, **devices;
	/* Returns the rows to show. */
	GPtrArray *(*describe)(void *data, struct composer *composer);
	/* Takes a click or an arrow. */
	bool (*turn)(void *data, enum knob_key key, GError **error);
	void *data;

	int timeout_ms;
	struct keys keys;
};

#define DIALOG_OPTIONS(dialog) \
	{ "title", 't', 0, G_OPTION_ARG_FILENAME, &(dialog).title, "A heading", "TEXT" }, \
	{ "timeout", 0, 0, G_OPTION_ARG_STRING, &(dialog).timeout, \
	  "Give up when nothing is touched for so long", "SECONDS" }, \
	INPUT_OPTION(&(dialog).devices)

/* Take the knob and read the options. Call it before anything slow, so that no click is lost. */
bool dialog_open(struct dialog *dialog, GError **error);

/* Show the dialog until the user pushes. If they leave instead, fail and leave @error unset. */
bool dialog_run(struct dialog *dialog, GError **error);

/* Replace the value of a text option, if it was given, with its UTF-8. */
bool dialog_convert_option(const char *name, char **text, GError **error);

#endif
