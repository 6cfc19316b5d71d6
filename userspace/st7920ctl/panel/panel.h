/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PANEL_H
#define CTL_PANEL_H

#include "util/error.h"

#define CLASS_PATH	"/sys/class/st7920"
#define LOANS_PATH	"/run/st7920"	/* has a file lcdN for each panel that is lent */

struct panel {
	char *path;	/* its folder under CLASS_PATH */
	char *name;	/* lcdN */
	char *device;	/* the SPI, I2C or platform device in sysfs; it outlasts an unbind */
	bool graphics;
	guint64 binding;	/* changes when the driver binds anew, which blanks the panel */
};

/* Find the panel @name, which is lcdN or N; or the first panel if @name is NULL. */
struct panel *panel_open(const char *name, GError **error);

/* List the panel @name, or all panels if @name is NULL. Fails if there is none. */
GPtrArray *panel_list(const char *name, GError **error);
void panel_free(struct panel *panel);

/* g_autoptr() needs a type name of one word. */
typedef struct panel Panel;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Panel, panel_free)

/* Tell whether the driver still has the panel, and has not bound it anew since it was found. */
bool panel_is_bound(const struct panel *panel);

/*
 * Look the panel up again by its device, as its name may have changed. Returns false while it is
 * unbound.
 */
bool panel_find_again(struct panel *panel);

/* Open a socket for the kernel's device events. Returns -1 on error. */
int panel_open_uevents(void);

/* Read one event from the socket @watch, and tell whether it may concern @panel. */
bool panel_read_uevent(const struct panel *panel, int watch);

/* Tell whether the panel has this attribute in sysfs. */
bool panel_has(const struct panel *panel, const char *attribute);

/* Return the text of an attribute, without blanks at its end; or NULL. */
char *panel_read(const struct panel *panel, const char *attribute);

/* Return the number in an attribute, or -1 on error. */
int panel_number(const struct panel *panel, const char *attribute, GError **error);

/* Get the size of the panel's text in cells. */
bool panel_grid(const struct panel *panel, int *columns, int *rows, GError **error);

/* Get an ST7920's size in pixels as the user sees it. Returns false if it has no DRM mode. */
bool panel_pixels(const struct panel *panel, int *width, int *height);

/* Return a variable from the panel's uevent file, or "?" if there is no such variable. */
char *panel_variable(const struct panel *panel, const char *name);

/* Return a number from the panel's device-tree node, or @otherwise if it has none. */
int panel_property(const struct panel *panel, const char *name, int otherwise);

/* Write @value to an attribute. */
bool panel_write(const struct panel *panel, const char *attribute, const char *value,
		 GError **error);

/* Write one row of text, through the attribute lineN. */
bool panel_write_row(const struct panel *panel, int row, const char *text, GError **error);

/* Show @text as a message, in front of everything else on the panel, for @ms milliseconds. */
bool panel_message(const struct panel *panel, const char *text, int ms, GError **error);

/* Check that the kernel module is new enough to have @attribute, and fail with the cause if not. */
bool panel_needs(const struct panel *panel, const char *attribute, GError **error);

/* Check that the panel is an ST7920, and fail with advice on a character LCD. */
bool panel_needs_graphics(const struct panel *panel, GError **error);

/* Tell whether the panel's text has any characters. Windows and messages do not count. */
bool panel_has_text(const struct panel *panel);

/* Erase the text but keep the backlight on, which writing an empty text would not. */
bool panel_erase_text(const struct panel *panel, GError **error);

/* Wait until the panel shows what was written, unless the kernel module is too old to tell. */
bool panel_sync(const struct panel *panel, GError **error);

/* Return the path of the panel's /dev/fbN, or NULL if it has none. */
char *panel_framebuffer(const struct panel *panel);

/* Return the path of the panel's DRM card, or NULL if it has none. */
char *panel_card(const struct panel *panel);

#endif
