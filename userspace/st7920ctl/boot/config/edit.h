/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_EDIT_H
#define CTL_EDIT_H

#include "boot/config/read.h"

/* A change to make in config.txt. */
struct request {
	const struct overlay *overlay;	/* the panel's overlay, or NULL to remove the panel */
	const char *before;		/* an overlay that has to be loaded first, or NULL */
	const struct line *stock;	/* the line of Raspberry Pi's driver to remove, or NULL */
};

/* The lines of config.txt and its included files, as they will be after a change. */
struct edit {
	GPtrArray *lines;
	const struct line *panel;	/* the new dtoverlay line, or NULL */
	GPtrArray *made;		/* owns those of @lines that the config does not */
	GHashTable *origins;
};

/* Test whether @request would replace @line of config.txt, or some of that line's parameters. */
bool request_replaces(const struct request *request, const struct line *line);

/*
 * Work out the lines of config.txt after @request. Return false if every way to make the change
 * would alter what other lines mean.
 */
bool edit_make(struct edit *edit, const struct config *config, const struct request *request);

/* Free what an edit holds, but not the struct itself. */
void edit_clear(struct edit *edit);

/* Format @overlay for config.txt: a dtoverlay= line, and dtparam= lines for what does not fit. */
char *overlay_as_lines(const struct overlay *overlay);

#endif
