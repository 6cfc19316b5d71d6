/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_FILE_H
#define CTL_FILE_H

#include <unistd.h>

#include "util/error.h"

/* A file descriptor that g_auto() closes, as the GLib of Debian 12 has no g_autofd. */
typedef int descriptor;
G_DEFINE_AUTO_CLEANUP_FREE_FUNC(descriptor, close, -1)

/* Return a file's text without trailing white space, or NULL if it cannot be read. */
char *read_file(const char *folder, const char *name);

/* Return the paths in @folder that match a glob @pattern, in version order. There may be none. */
GStrv find_paths(const char *folder, const char *pattern);

/* Like find_paths(), for paths that begin with @start, which need not be a folder. */
GStrv find_paths_from(const char *start, const char *pattern);

/* Test whether anything in @folder matches a glob @pattern. */
bool has_path(const char *folder, const char *pattern);

/* Return the first 32-bit cell of a property in a device-tree node's folder, or @otherwise. */
int read_cell(const char *node, const char *name, int otherwise);

/* Open a file for reading, or standard input for NULL or "-". Return -1 on failure. */
int open_input(const char *path, GError **error);

/* Read @fd to its end, but no more than @limit + 1 bytes. @name is for messages. */
GByteArray *read_input(int fd, const char *name, size_t limit, GError **error);

/* Return the name of an input for messages: its path, or "standard input". */
const char *input_name(const char *path);

/*
 * Write a file, or standard output for "-". A regular file is replaced in one step where possible,
 * so that a viewer never reads half a picture.
 */
bool write_output(const char *path, const char *bytes, size_t len, GError **error);

#endif
