/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PLAN_H
#define CTL_PLAN_H

#include "boot/config/edit.h"
#include "boot/survey.h"

/* A panel's dtoverlay line, with its place in config.txt and its conflicts there. */
struct plan {
	struct overlay *overlay;
	struct request request;
	struct edit edit;
	struct survey survey;
	bool hosts_fault;	/* the problem is with this system, not with the user's options */
};

/*
 * Work out the panel's line for config.txt: the overlay @start, plus the parameters of @given and
 * those that this Pi needs. Return NULL, or what is wrong. @plan has to be zeroed or to hold an
 * earlier plan.
 */
char *plan_make(struct plan *plan, const struct config *config, const struct overlay *start,
		const struct overlay *given);

/* Free what a plan holds, and zero it. */
void plan_clear(struct plan *plan);

/* Translate a line for Raspberry Pi's own HD44780 driver into our overlay, or return NULL. */
struct overlay *plan_successor(const struct line *line);

#endif
