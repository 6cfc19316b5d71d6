/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_SAVE_H
#define CTL_SAVE_H

#include "boot/config/edit.h"
#include "util/error.h"

/* Return the text that @file has after the edit. */
char *edit_text(const struct edit *edit, const struct file *file);

/* List the lines that an edit removes and adds, as a diff does. Return "" if there are none. */
char *edit_describe(const struct edit *edit, const struct config *config);

/*
 * Lock config.txt against any other st7920ctl setup until this process ends. The caller has to read
 * the file again afterwards.
 */
bool config_lock(const struct config *config, GError **error);

/* Write the files that change, each with a backup. Return a report for the user, or NULL. */
char *edit_save(const struct edit *edit, const struct config *config, GError **error);

#endif
