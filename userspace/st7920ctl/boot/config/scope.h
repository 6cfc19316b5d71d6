/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_SCOPE_H
#define CTL_SCOPE_H

#include "boot/config/lines.h"

/* A Pi that reads config.txt. */
struct view {
	const char *model;	/* the model filters that it obeys, or NULL if not known */
	bool host;		/* the running Pi; a filter that it cannot decide is UNSURE */
	const char *granted;	/* if not @host: the one non-model filter that applies, or NULL */
};

/* How one Pi reads one line of config.txt. */
struct reading {
	enum scope scope;
	bool filtered;			/* a filter other than [all] is in force after the line */
	const struct line *open;	/* the overlay that is offered each parameter first */
};

/* Return an array that tells how the Pi @view reads each of @lines. */
struct reading *scope_read(const GPtrArray *lines, const struct view *view);

/* Return an array that tells how the running Pi reads each of @lines. */
struct reading *scope_read_here(const GPtrArray *lines);

/* Return an array of struct view: every model, with each other filter in @lines and with none. */
GArray *scope_views(const GPtrArray *lines);

/* Return the overlay's line that takes the parameter @word, or NULL if it goes to the board. */
const struct line *scope_owner(const struct reading *reading, const char *word);

#endif
