/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_CONFIG_H
#define CTL_CONFIG_H

#include "overlay.h"

/* Raspberry Pi's config.txt, byte for byte. */
struct config {
	char *path;
	char *text;
	GArray *lines;
};

/* Returns the folder that has config.txt. ST7920_SYSROOT stands in for /, for the tests. */
char *boot_folder(void);

/* Does this Pi obey that filter, such as "pi5"? */
bool model_obeys(const char *filter);

/* Returns false, with errno set, if it cannot be read. @path may be NULL. */
bool config_read(struct config *config, const char *path);

/* The first overlay of ours that applies to this Pi, or NULL. */
GPtrArray *config_overlay(const struct config *config);
int config_panels(const struct config *config);
void config_warn_of_conflicts(const struct config *config, const GPtrArray *overlay);

/* Prints the lines that config_change() would write for @overlay. */
void config_print_overlay(const GPtrArray *overlay);

/* Returns the text with @overlay in the place of ours, or with none for NULL. Prints the change. */
char *config_change(const struct config *config, const GPtrArray *overlay);
void config_write(const struct config *config, const char *text);

#endif
