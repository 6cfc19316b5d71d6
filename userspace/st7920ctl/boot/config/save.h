/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_SAVE_H
#define CTL_SAVE_H

#include "boot/config/edit.h"
#include "util/error.h"

/* The text that @file has after the edit. */
char *edit_text(const struct edit *edit, const struct file *file);

/* The lines that go and come; "" if there are none. */
char *edit_describe(const struct edit *edit, const struct config *config);

/* Keeps any other setup away until this process ends. Read the config again afterwards. */
bool config_lock(const struct config *config, GError **error);

/* Writes the files that change, each with a backup, and returns what it has done. */
char *edit_save(const struct edit *edit, const struct config *config, GError **error);

#endif
