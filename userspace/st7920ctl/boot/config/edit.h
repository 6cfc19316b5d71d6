/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_EDIT_H
#define CTL_EDIT_H

#include "boot/config/read.h"

struct request {
	const struct overlay *overlay;	/* the panel's, or NULL to have none */
	const char *before;		/* an overlay that it needs first, or NULL */
	const struct line *stock;	/* a line of Raspberry Pi's own driver that goes, or NULL */
};

/* The lines of a config after a change. */
struct edit {
	GPtrArray *lines;
	const struct line *panel;	/* the new dtoverlay line, or NULL */
	GPtrArray *made;		/* owns those of @lines that the config does not */
	GHashTable *origins;
};

/* Whether the request takes the place of this line, or of some words in it. */
bool request_replaces(const struct request *request, const struct line *line);

/* Returns false if there is no way that leaves the other lines their meaning. */
bool edit_make(struct edit *edit, const struct config *config, const struct request *request);
void edit_clear(struct edit *edit);

/* The lines that an edit would have for @overlay. */
char *overlay_as_lines(const struct overlay *overlay);

#endif
