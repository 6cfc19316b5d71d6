/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_CARD_H
#define CTL_CARD_H

#include <glib.h>
#include <stdbool.h>

/* The settings of config.txt that choose files. Each may be NULL. */
struct card_settings {
	const char *os_prefix, *overlay_prefix, *device_tree, *kernel;
	bool upstream_kernel;
};

/* The boot partition, as this Pi's firmware sees it. */
struct card {
	char *folder;
	char *overlays;		/* what comes before an overlay's name, to make its path */
	void *base;		/* NULL if there is no base tree for this Pi */
	void *map;
	const char *platform;
	GHashTable *files;
};

struct overlay_file {
	void *fdt;
	char *problem;		/* why the file cannot be read; @fdt may then be our own copy */
	char *parameters;	/* parameters that overlay_map.dtb adds, or NULL */
	bool unsupported;	/* the firmware skips the overlay on this model */
};

/* Load this Pi's base device tree and overlay map from the boot partition at @folder. */
void card_open(struct card *card, const char *folder, const struct card_settings *settings);

/* Free what card_open() and card_overlay() have loaded, but not the struct itself. */
void card_close(struct card *card);

/* Return what the firmware puts before an overlay's name to make its path. */
char *card_overlay_prefix(const char *folder, const struct card_settings *settings);

/* Load the overlay that the firmware would load for @name. card_close() frees the result. */
const struct overlay_file *card_overlay(const struct card *card, const char *name);

/* Return the path of a file or folder that was built or installed with this program, or NULL. */
char *own_file(const char *name);

/* Test whether @name is that of an overlay of this driver. */
bool is_own_overlay(const char *name);

#endif
