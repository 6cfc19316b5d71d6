/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_FOLLOW_H
#define CTL_FOLLOW_H

#include "panel/panel.h"

/* Keeps the last lines of a stream on a panel. Set the first three members, and zero the rest. */
struct follower {
	const struct panel *panel;
	int row;		/* the only one that it uses; negative for all */
	bool wrap;

	GPtrArray *lines;
	bool whole;		/* the stream has taken the whole display... */
	int fd;			/* ...through this */
};

/* A text_taker. */
bool follower_take(GString *text, bool last, void *follower, GError **error);

#endif
