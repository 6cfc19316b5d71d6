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

struct overlay *overlay_parse(const char *text);
char *overlay_print(const struct overlay *overlay);
bool overlay_is(const struct overlay *overlay, const char *pattern);

/* Returns the value, "" for a parameter that has none, or NULL. */
const char *overlay_get(const struct overlay *overlay, const char *name);
bool overlay_has(const struct overlay *overlay, const char *flag);

/* Takes NAME or NAME=VALUE, in the place of an earlier one. */
G_GNUC_PRINTF(2, 3) void overlay_set(struct overlay *overlay, const char *format, ...);
void overlay_unset(struct overlay *overlay, const char *name);

/* Removes the parameters that match. */
void overlay_drop(struct overlay *overlay, const char *pattern);
struct overlay *overlay_copy(const struct overlay *overlay);

/* The overlay for a panel of that size, in dots or characters; or NULL if @bus cannot have it. */
struct overlay *overlay_for(int width, int height, const char *bus);

#endif
