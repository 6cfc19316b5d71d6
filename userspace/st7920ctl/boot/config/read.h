/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_READ_H
#define CTL_READ_H

#include "boot/config/lines.h"

/* Raspberry Pi's config.txt, with the files that it includes and the boot partition it is on. */
struct config {
	char *path;
	GPtrArray *files;		/* config.txt is the first */
	GPtrArray *lines;		/* NULL if config.txt could not be read */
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
 * Read config.txt from @path, or from its usual place for NULL. @path may also name a file that
 * config.txt includes, and the panel's line then belongs in that file. @config has to be zeroed or
 * to hold an earlier config. Return false, with errno set, on failure.
 */
bool config_read(struct config *config, const char *path);

/* Free what a config holds, and zero it. */
void config_clear(struct config *config);

/* Return the path prefixes from which the firmware may read overlays, the usual one first. */
GStrv config_overlay_prefixes(const struct config *config);

/* Return the last line that sets @key and is certain to apply to this Pi, or NULL. */
const struct line *config_setting(const struct config *config, const char *key);

/* Return the first overlay of this driver that applies to this Pi, or NULL. */
struct overlay *config_overlay(const struct config *config);

/* Count the overlays of this driver that apply to this Pi. */
int config_panels(const struct config *config);

/* Return the name of our overlay that replaces Raspberry Pi's own overlay @name, or NULL. */
const char *successor_of(const char *name);

#endif
