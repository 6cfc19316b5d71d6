/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_KEEPER_H
#define CTL_KEEPER_H

#include "panel/panel.h"
#include "util/text_input.h"

/*
 * Keeps a command that runs for weeks on its panel. While that is gone or fails, the
 * keeper says so once, and tries again. Set the first three members, and zero the rest.
 */
struct keeper {
	struct panel *panel;	/* NULL for a file, whose errors end the command */
	bool (*draw)(void *data, GError **error);
	void *data;

	bool started, troubled;
	guint retry;
};

/* Fails only if the panel is there and has never worked, as for one who may not write to it. */
bool keeper_draw(struct keeper *keeper, GError **error);

/* Reads @input to its end. @take gets what has come, and returns true if that is to be drawn. */
bool keeper_follow(struct keeper *keeper, struct text_input *input,
		   bool (*take)(void *data, GString *text, bool last), void *data, GError **error);

#endif
