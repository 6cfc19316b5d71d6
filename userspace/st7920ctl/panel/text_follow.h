/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_TEXT_FOLLOW_H
#define CTL_TEXT_FOLLOW_H

#include "panel/wrap.h"

/* Keeps the last lines of a stream on a panel. */
struct follower;

/* With a negative @row it uses all of them. */
struct follower *follower_new(const struct panel *panel, int row, bool wrap,
			      enum alignment alignment);

/* Takes all of @text. Returns true if there is something new to draw. */
bool follower_take(struct follower *follower, GString *text, bool last);

/* Sets *@overwritten if somebody else has written to the panel since the last time. */
bool follower_draw(struct follower *follower, bool *overwritten, GError **error);

#endif
