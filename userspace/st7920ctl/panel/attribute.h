/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ATTRIBUTE_H
#define CTL_ATTRIBUTE_H

#include "util/error.h"

/* Files in sysfs, of a panel or of anything else. The two that return a number fail with -1. */
int attribute_number(const char *folder, const char *name, GError **error);
bool attribute_write(const char *folder, const char *name, const char *value, GError **error);

/* For one that is written in pieces. */
int attribute_open(const char *folder, const char *name, GError **error);
bool attribute_append(const char *folder, const char *name, int fd, const char *text,
		      GError **error);

/* Fails with what errno means for a file of a panel's. */
void *explain_errno(const char *path, GError **error);

#endif
