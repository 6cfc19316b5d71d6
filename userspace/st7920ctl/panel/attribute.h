/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ATTRIBUTE_H
#define CTL_ATTRIBUTE_H

#include "util/error.h"

/* Read a number from a file in sysfs. Returns -1 on error. */
int attribute_number(const char *folder, const char *name, GError **error);

/* Write @value to a file in sysfs. */
bool attribute_write(const char *folder, const char *name, const char *value, GError **error);

/* Open a file in sysfs for several writes. Returns -1 on error. */
int attribute_open(const char *folder, const char *name, GError **error);

/* Write more text to @fd from attribute_open(). @folder and @name are for the error message. */
bool attribute_append(const char *folder, const char *name, int fd, const char *text,
		      GError **error);

/* Set @error to what errno means for one of a panel's files, with advice. Returns NULL. */
void *explain_errno(const char *path, GError **error);

#endif
