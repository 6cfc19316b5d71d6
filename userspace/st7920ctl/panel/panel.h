/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PANEL_H
#define CTL_PANEL_H

#include "util/error.h"

#define CLASS_PATH	"/sys/class/st7920"

struct panel {
	char *path;	/* its folder under CLASS_PATH */
	char *name;	/* lcdN */
	char *device;	/* the folder of what it is wired to, which outlasts an unbinding */
	bool graphics;
	guint64 binding;	/* changes when the driver takes it anew, and it has lost all */
};

/* @name is lcdN or N. With NULL these give the first panel, and all of them; but at least one. */
struct panel *panel_open(const char *name, GError **error);
GPtrArray *panel_list(const char *name, GError **error);
void panel_free(struct panel *panel);

/* For g_autoptr(). */
typedef struct panel Panel;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Panel, panel_free)

/* True while it is as it was found. */
bool panel_is_bound(const struct panel *panel);

/* Looks for it again, perhaps under another name. Returns false while it is unbound. */
bool panel_find_again(struct panel *panel);

/* Returns a socket, or -1. When that can be read, the second tells if the news is of @panel. */
int panel_open_uevents(void);
bool panel_read_uevent(const struct panel *panel, int watch);

bool panel_has(const struct panel *panel, const char *attribute);

/* Without the blanks at its end; or NULL. */
char *panel_read(const struct panel *panel, const char *attribute);

/* Returns -1 if it fails. */
int panel_number(const struct panel *panel, const char *attribute, GError **error);
bool panel_grid(const struct panel *panel, int *columns, int *rows, GError **error);

/* Get the upright size of an ST7920 in pixels. Returns false if the kernel does not tell. */
bool panel_pixels(const struct panel *panel, int *width, int *height);

/* From its uevent; "?" if that has no such variable. */
char *panel_variable(const struct panel *panel, const char *name);

/* A number from its node in the device tree. */
int panel_property(const struct panel *panel, const char *name, int otherwise);

bool panel_write(const struct panel *panel, const char *attribute, const char *value,
		 GError **error);
bool panel_write_row(const struct panel *panel, int row, const char *text, GError **error);

/* Shows @text over all else for @ms. */
bool panel_message(const struct panel *panel, const char *text, int ms, GError **error);

/* Fails, with the cause, if the kernel module is too old to have @attribute. */
bool panel_needs(const struct panel *panel, const char *attribute, GError **error);

/* Fail, with advice, on a character LCD. */
bool panel_needs_graphics(const struct panel *panel, GError **error);

bool panel_has_text(const struct panel *panel);

/* Leaves no text, but keeps the backlight on, which writing an empty text would not. */
bool panel_erase_text(const struct panel *panel, GError **error);

/* Waits until the panel shows what was written, unless the kernel module is too old to tell. */
bool panel_sync(const struct panel *panel, GError **error);

/* These return a path in /dev, or NULL if it has no such thing. */
char *panel_framebuffer(const struct panel *panel);
char *panel_card(const struct panel *panel);

#endif
