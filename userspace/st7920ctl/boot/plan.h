/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PLAN_H
#define CTL_PLAN_H

#include "boot/config/edit.h"
#include "boot/survey.h"

/* A panel's line, with its place in config.txt and what it meets there. */
struct plan {
	struct overlay *overlay;
	struct request request;
	struct edit edit;
	struct survey survey;
	bool hosts_fault;	/* the problem is not in what the user has given */
};

/*
 * Plans the overlay @start with the parameters of @given, and those that this Pi calls for. Returns
 * NULL, or what is wrong. @plan has to be zeroed or used before.
 */
char *plan_make(struct plan *plan, const struct config *config, const struct overlay *start,
		const struct overlay *given);
void plan_clear(struct plan *plan);

/* The line of Raspberry Pi's own driver for a character LCD, as an overlay of ours; or NULL. */
struct overlay *plan_successor(const struct line *line);

#endif
