// SPDX-License-Identifier: GPL-2.0-only
/* Loads a flattened device tree that may be damaged, and reads its properties. */

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "boot/tree/tree.h"

#define SIZE_LIMIT	(4 << 20)
#define PATH_SIZE	1024

/* Check a tree's structure. libfdt's own check accepts some lengths that make its walks loop. */
static bool is_sound(const void *fdt)
{
	int depth = 0, next, len;

	for (int at = 0; at == 0 || depth; at = next) {
		guint32 tag = fdt_next_tag(fdt, at, &next);

		depth += (tag == FDT_BEGIN_NODE) - (tag == FDT_END_NODE);
		if (next <= at || tag == FDT_END || depth > TREE_DEPTH || (!at && depth != 1))
			return false;
		if (tag == FDT_PROP && (!fdt_get_property_by_offset(fdt, at, &len) || len < 0))
			return false;
	}

	return true;
}

void *tree_from_bytes(const void *bytes, size_t len)
{
	g_autofree void *fdt = g_memdup2(bytes, len);

	if (len < sizeof(struct fdt_header) || fdt_version(fdt) < 17 || fdt_totalsize(fdt) > len ||
	    fdt_check_header(fdt) || fdt_off_dt_struct(fdt) % 4 || fdt_off_mem_rsvmap(fdt) % 8 ||
	    !is_sound(fdt) || fdt_check_full(fdt, len))
		return NULL;

	return tree_copy(fdt, 0);
}

void *tree_load(const char *path, char **problem)
{
	g_autofree char *bytes = NULL;
	struct stat info;
	void *fdt;
	gsize len;

	errno = 0;
	if (stat(path, &info) || !S_ISREG(info.st_mode) || info.st_size > SIZE_LIMIT ||
	    !g_file_get_contents(path, &bytes, &len, NULL)) {
		if (problem && errno == ENOENT)
			*problem = g_strdup_printf("there is no %s", path);
		else if (problem)
			*problem = g_strdup_printf("%s cannot be read", path);
		return NULL;
	}

	fdt = tree_from_bytes(bytes, len);
	if (!fdt && problem)
		*problem = g_strdup_printf("%s is damaged", path);

	return fdt;
}

void *tree_copy(const void *fdt, size_t room)
{
	size_t size = fdt_totalsize(fdt) + room;
	void *copy = g_malloc0(size);

	if (fdt_open_into(fdt, copy, (int)size))
		g_clear_pointer(&copy, g_free);

	return copy;
}

bool tree_has(const void *fdt, int node, const char *name)
{
	return fdt_getprop(fdt, node, name, NULL);
}

const char *tree_string(const void *fdt, int node, const char *name)
{
	int len;
	const char *text = fdt_getprop(fdt, node, name, &len);

	return text && memchr(text, '\0', len) ? text : NULL;
}

int tree_cells(const void *fdt, int node, const char *name)
{
	int len;

	return fdt_getprop(fdt, node, name, &len) ? len / 4 : 0;
}

guint32 tree_cell(const void *fdt, int node, const char *name, int index, guint32 otherwise)
{
	int len;
	const fdt32_t *cells = fdt_getprop(fdt, node, name, &len);

	return cells && index >= 0 && index < len / 4 ? fdt32_ld(cells + index) : otherwise;
}

int tree_follow(const void *fdt, int node, const char *name, int index)
{
	return fdt_node_offset_by_phandle(fdt, tree_cell(fdt, node, name, index, 0));
}

char *tree_path(const void *fdt, int node)
{
	char path[PATH_SIZE];

	return fdt_get_path(fdt, node, path, sizeof(path)) ? NULL : g_strdup(path);
}

int tree_label(const void *fdt, const char *label)
{
	const char *path = tree_string(fdt, fdt_subnode_offset(fdt, 0, "__symbols__"), label);

	return path && *path == '/' ? fdt_path_offset(fdt, path) : -FDT_ERR_NOTFOUND;
}

bool tree_is_enabled(const void *fdt, int node)
{
	const char *status = tree_string(fdt, node, "status");

	return !status || !strcmp(status, "okay") || !strcmp(status, "ok");
}

bool path_is_within(const char *inner, const char *outer)
{
	return inner && outer && g_str_has_prefix(inner, outer) &&
	       (!inner[strlen(outer)] || inner[strlen(outer)] == '/');
}
