/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_SCOPE_H
#define CTL_SCOPE_H

#include "boot/config/lines.h"

/* A Pi, real or assumed, described by which [filters] of config.txt apply to it. */
struct view {
	const char *model;	/* the model filters that it obeys, or NULL if not known */
	bool host;		/* the running Pi; a filter that it cannot decide is UNSURE */
	const char *granted;	/* if not @host: the one non-model filter that applies, or NULL */
};

/* What one line of config.txt means to a given Pi: whether it applies, and to which overlay. */
struct reading {
	enum scope scope;
	bool filtered;			/* a filter other than [all] is in force after the line */
	const struct line *open;	/* the overlay that is offered each parameter first */
};

/* Return a struct reading for each of @lines of config.txt, as the Pi @view would read them. */
struct reading *scope_read(const GPtrArray *lines, const struct view *view);

/* Return an array that tells how the running Pi reads each of @lines. */
struct reading *scope_read_here(const GPtrArray *lines);

/*
 * List the kinds of Pi that may read @lines, as an array of struct view: each model alone, and each
 * model with one of the non-model [filters] in @lines true.
 */
GArray *scope_views(const GPtrArray *lines);

/*
 * Return the dtoverlay= line whose overlay gets the parameter @word, or NULL if the parameter goes
 * to the base device tree.
 */
const struct line *scope_owner(const struct reading *reading, const char *word);

#endif
