/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_DIALOG_H
#define CTL_DIALOG_H

#include "commands/cli/keys.h"
#include "compose/composer.h"

/* A question that the user answers with the knob, in a window: a menu, a number or a line. */
struct dialog {
	/* The caller sets the members down to @data, some from its command-line options. */
	char *title, *timeout, **devices;
	/* Returns the rows that show the dialog's current state, such as a menu's items. */
	GPtrArray *(*describe)(void *data, const char *title, struct composer *composer,
			       GError **error);
	/* Handles one step of the knob, or an arrow key. */
	bool (*turn)(void *data, struct key key, GError **error);
	/* Handles a push or a letter, and returns true at the end. If NULL, any push ends it. */
	bool (*write)(void *data, struct key key);
	bool takes_volume;	/* the volume keys turn it too */
	void *data;

	int timeout_ms;
	bool refused;		/* it says that another program keeps the knob */
	struct focus focus;
	struct keys keys;
};

#define TITLE_OPTION(dialog) \
	{ "title", 't', 0, G_OPTION_ARG_FILENAME, &(dialog).title, "A heading", "TEXT" }
#define WRAP_OPTION(variable) \
	{ "wrap", 0, 0, G_OPTION_ARG_NONE, variable, "Past one end, go on at the other", NULL }
#define TIMEOUT_OPTION(dialog) \
	{ "timeout", 0, 0, G_OPTION_ARG_STRING, &(dialog).timeout, \
	  "Give up when nothing is touched for so long", "SECONDS" }

/*
 * Open the knob's input devices and check the options. Call it before anything slow, so that no
 * turn of the knob is lost.
 */
bool dialog_open(struct dialog *dialog, GError **error);

/*
 * Show the dialog until the user pushes the knob. If the user leaves without an answer, return
 * false and leave @error unset.
 */
bool dialog_run(struct dialog *dialog, GError **error);

/* Return 1 for a turn that goes on through a list, and -1 for one that goes back. */
static inline int dialog_step(struct key key)
{
	return key.name == KNOB_RIGHT || key.name == KNOB_DOWN ? 1 : -1;
}

/* Convert the value of a text option to UTF-8, in place, if the option was given. */
bool dialog_convert_option(const char *name, char **text, GError **error);

#endif
