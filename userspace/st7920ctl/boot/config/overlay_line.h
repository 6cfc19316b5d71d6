/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_OVERLAY_H
#define CTL_OVERLAY_H

#include <glib.h>
#include <stdbool.h>

/* What follows "dtoverlay=" or "dtparam=" in config.txt. */
struct overlay {
	char *name;		/* "" for parameters alone */
	GPtrArray *words;	/* each is NAME or NAME=VALUE */
};

void overlay_free(struct overlay *overlay);

typedef struct overlay Overlay;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Overlay, overlay_free)

/* Parse text such as "st7920-spi,rotate=180" into a new overlay. */
struct overlay *overlay_parse(const char *text);

/* Format an overlay as text such as "st7920-spi,rotate=180". */
char *overlay_print(const struct overlay *overlay);

/* Test whether an overlay's name matches the regular expression @pattern. */
bool overlay_is(const struct overlay *overlay, const char *pattern);

/* Return a parameter's value, "" if it has none, or NULL if the parameter is absent. */
const char *overlay_get(const struct overlay *overlay, const char *name);

/* Test whether the parameter @flag is present, and not set to 0, "off" or the like. */
bool overlay_has(const struct overlay *overlay, const char *flag);

/* Add the parameter NAME or NAME=VALUE, and remove any earlier one of that name. */
G_GNUC_PRINTF(2, 3) void overlay_set(struct overlay *overlay, const char *format, ...);

/* Remove a parameter. Any "=VALUE" in @name is ignored. */
void overlay_unset(struct overlay *overlay, const char *name);

/* Remove the parameters that match the regular expression @pattern. */
void overlay_drop(struct overlay *overlay, const char *pattern);

struct overlay *overlay_copy(const struct overlay *overlay);

/*
 * Return the overlay for a panel of @width by @height pixels or characters. Return NULL if such a
 * panel cannot be on @bus.
 */
struct overlay *overlay_for(int width, int height, const char *bus);

#endif
