/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_TEXT_FOLLOW_H
#define CTL_TEXT_FOLLOW_H

#include "panel/wrap.h"

/* Keeps the last lines of a stream on a panel. */
struct follower;

/*
 * Make a follower, which shows the last lines of a text stream in one @row of the panel, or in all
 * rows if @row is negative.
 */
struct follower *follower_new(const struct panel *panel, int row, bool wrap,
			      enum alignment alignment);

/*
 * Move newly read input from @text into @follower; @last says that the stream has ended. Returns
 * true if there is something new to draw.
 */
bool follower_take(struct follower *follower, GString *text, bool last);

/*
 * Show the stream's newest lines on the panel. Sets *@overwritten if another program has written to
 * the panel since the last call.
 */
bool follower_draw(struct follower *follower, bool *overwritten, GError **error);

#endif
