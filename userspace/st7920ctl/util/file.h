/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_FILE_H
#define CTL_FILE_H

#include <unistd.h>

#include "util/error.h"

/* For g_auto(), as the GLib of Debian 12 has no g_autofd. */
typedef int descriptor;
G_DEFINE_AUTO_CLEANUP_FREE_FUNC(descriptor, close, -1)

/* These return NULL, or an empty list, if there is nothing to read. */
char *read_file(const char *folder, const char *name);
GStrv find_paths(const char *folder, const char *pattern);

/* The first cell of a property of a device-tree node. */
int read_cell(const char *node, const char *name, int otherwise);

/* Opens the file, or standard input for NULL or "-". Returns -1 if it cannot. */
int open_input(const char *path, GError **error);

/* Reads to the end, but no more than @limit + 1 bytes. */
GByteArray *read_input(int fd, const char *name, size_t limit, GError **error);
const char *input_name(const char *path);

/* @path may be "-" for standard output. */
bool write_output(const char *path, const char *bytes, size_t len, GError **error);

#endif
