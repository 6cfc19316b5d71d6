/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_TREE_H
#define CTL_TREE_H

#include <glib.h>
#include <libfdt.h>
#include <stdbool.h>

/* Helpers for libfdt. A negative @node, which is a libfdt error, has no properties. */

/* Deeper trees are refused, so that a walk may use recursion. */
#define TREE_DEPTH	32

/* Return a copy of a flattened device tree, or NULL if it is damaged. Free it with g_free(). */
void *tree_from_bytes(const void *bytes, size_t len);

/* Load a device tree from a file. On failure return NULL, and say why in *@problem if given. */
void *tree_load(const char *path, char **problem);

/* Return a copy of a tree with @room bytes to grow into, or NULL. */
void *tree_copy(const void *fdt, size_t room);

/* Test whether a node has a property. */
bool tree_has(const void *fdt, int node, const char *name);

/* Return a property's first string, or NULL. */
const char *tree_string(const void *fdt, int node, const char *name);

/* Count the 32-bit cells of a property; 0 if it is absent. */
int tree_cells(const void *fdt, int node, const char *name);

/* Return cell @index of a property, or @otherwise. */
guint32 tree_cell(const void *fdt, int node, const char *name, int index, guint32 otherwise);

/* Return the node whose phandle is in cell @index of a property, or a negative error. */
int tree_follow(const void *fdt, int node, const char *name, int index);

/* Return a node's path, or NULL. The caller frees it. */
char *tree_path(const void *fdt, int node);

/* Return the node that has @label, or a negative error. */
int tree_label(const void *fdt, const char *label);

/* Test whether a node's status is "okay", or is absent. */
bool tree_is_enabled(const void *fdt, int node);

/* Test whether the path @inner is @outer, or lies below it. */
bool path_is_within(const char *inner, const char *outer);

#endif
