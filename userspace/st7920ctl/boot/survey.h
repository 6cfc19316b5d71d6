/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_SURVEY_H
#define CTL_SURVEY_H

#include "boot/board.h"
#include "boot/wiring.h"

/* One panel's wiring, and its conflicts with the other lines of config.txt. */
struct survey {
	const GPtrArray *lines;
	struct board with, without;
	struct wiring wiring;		/* its @fdt is NULL if the overlay cannot be applied */
	guint32 taken;			/* the GPIOs that are not free, the panel's own aside */
	guint32 contested;		/* the taken GPIOs that the panel needs */
	bool address_shared;
	GPtrArray *conflicts;		/* a message for each line that is in the panel's way */
};

/*
 * Read a panel's wiring from its line @panel of config.txt, and find its conflicts with the other
 * @lines. Return NULL, or why the panel cannot work even with no conflict.
 */
char *survey_make(struct survey *survey, const struct config *config, const GPtrArray *lines,
		  const struct line *panel);

/* Free what a survey holds, and zero it. */
void survey_clear(struct survey *survey);

#endif
