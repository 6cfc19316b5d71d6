/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_READ_H
#define CTL_READ_H

#include "boot/config/lines.h"

/* Raspberry Pi's config.txt, with the files that it includes and the card that it is on. */
struct config {
	char *path;
	GPtrArray *files;		/* config.txt is the first */
	GPtrArray *lines;		/* NULL if it could not be read */
	const struct file *target;	/* where the panel's line belongs */
	bool managed;			/* config.txt says that the system rewrites it */
	bool keep_hdmi;			/* the panel's line has, or gets, KEEP_HDMI before it */
	struct card card;
};

static inline const struct line *line_at(const struct config *config, guint i)
{
	return config->lines->pdata[i];
}

/*
 * Returns false, with errno set, if it cannot be read. @path may be NULL, or name a file that
 * config.txt includes, which is then the target. @config has to be zeroed or read before.
 */
bool config_read(struct config *config, const char *path);
void config_clear(struct config *config);

/* The prefixes from which the firmware may read overlays, with the usual one first. */
GStrv config_overlay_prefixes(const struct config *config);

/* The last line that sets this for certain, or NULL. */
const struct line *config_setting(const struct config *config, const char *key);

/* The first overlay of ours that applies to this Pi, or NULL. */
struct overlay *config_overlay(const struct config *config);
int config_panels(const struct config *config);

/* Our overlay for the same LCD as this one of Raspberry Pi's own, or NULL. */
const char *successor_of(const char *name);

#endif
