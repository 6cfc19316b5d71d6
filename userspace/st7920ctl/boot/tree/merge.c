// SPDX-License-Identifier: GPL-2.0-only
/* Merges the fragments of an overlay into a base tree, in the order of the Pi's firmware. */

#include <string.h>

#include "boot/tree/merge.h"
#include "boot/tree/tree.h"

struct merge {
	void *to;
	const void *from;
	override_callback *written;
	void *data;
};

static bool merge_node(const struct merge *merge, int target, int node, int depth)
{
	bool keeps_phandle = !depth && !tree_has(merge->from, node, "dtoverlay,preserve-phandle");
	int at, len;

	fdt_for_each_property_offset(at, merge->from, node) {
		const char *name;
		const void *value = fdt_getprop_by_offset(merge->from, at, &name, &len);

		if (value && keeps_phandle && g_str_has_suffix(name, "phandle"))
			continue;
		if (!value || fdt_setprop(merge->to, target, name, value, len))
			return false;
		if (merge->written)
			merge->written(merge->to, target, name, merge->data);
	}

	fdt_for_each_subnode(at, merge->from, node) {
		const char *name = fdt_get_name(merge->from, at, NULL);
		int child = fdt_subnode_offset(merge->to, target, name);

		if (child < 0)
			child = fdt_add_subnode(merge->to, target, name);
		if (child < 0 || depth > TREE_DEPTH || !merge_node(merge, child, at, depth + 1))
			return false;
	}

	return true;
}

/* Return a fragment's __overlay__ node; negative if it is no fragment, or is switched off. */
static int content_of(const void *overlay, int fragment)
{
	const char *name = fdt_get_name(overlay, fragment, NULL);

	if (!name || !g_str_has_prefix(name, "fragment"))
		return -FDT_ERR_NOTFOUND;

	return fdt_subnode_offset(overlay, fragment, "__overlay__");
}

/*
 * Find a node by a path that may start with an alias. libfdt's own lookup trusts an alias to be a
 * string that names no other alias.
 */
static int find_path(const void *fdt, const char *path)
{
	g_autofree char *alias = g_strndup(path, strcspn(path, "/"));
	const char *start = *alias ? tree_string(fdt, fdt_path_offset(fdt, "/aliases"), alias) : "";
	g_autofree char *whole = g_strconcat(start ?: "?", path + strlen(alias), NULL);

	return *whole == '/' ? fdt_path_offset(fdt, whole) : -FDT_ERR_NOTFOUND;
}

static int target_of(const void *base, const void *overlay, int fragment)
{
	const char *path = tree_string(overlay, fragment, "target-path");

	if (path)
		return base == overlay ? -FDT_ERR_NOTFOUND : find_path(base, path);

	return fdt_node_offset_by_phandle(base, tree_cell(overlay, fragment, "target", 0, 0));
}

static int nth_child(const void *fdt, int n)
{
	int child = fdt_first_subnode(fdt, 0);

	while (n-- && child >= 0)
		child = fdt_next_subnode(fdt, child);

	return child;
}

/* Merge the fragments whose target is in another fragment of the same overlay. */
static bool merge_within(void *overlay)
{
	for (int n = 0, fragment = nth_child(overlay, 0); fragment >= 0; n++) {
		int content = content_of(overlay, fragment);
		int target = content < 0 ? content : target_of(overlay, overlay, fragment);

		if (target >= 0) {
			g_autofree void *before = tree_copy(overlay, 0);
			const struct merge merge = { .to = overlay, .from = before };

			fdt_set_name(overlay, content, "__dormant__");
			if (!before || !merge_node(&merge, target, content, 0))
				return false;
			fragment = nth_child(overlay, n);
		}
		fragment = fdt_next_subnode(overlay, fragment);
	}

	return true;
}

/* Give @base the label or alias @name, for the node that was at @path in the overlay. */
static void publish(void *base, const void *overlay, const char *list, const char *name,
		    const char *path)
{
	const char *content = path && *path == '/' ? strstr(path, "/__overlay__") : NULL;
	g_autofree char *target = NULL, *moved = NULL;

	if (!content)
		return;

	target = tree_path(base, target_of(base, overlay,
					   fdt_path_offset_namelen(overlay, path, content - path)));
	if (!target)
		return;

	moved = g_build_path("/", target, content + strlen("/__overlay__"), NULL);
	fdt_setprop_string(base, fdt_path_offset(base, list), name, moved);
}

/*
 * Copy labels or aliases from @overlay to @base, into its node at the path @list. @names and @paths
 * are nodes of @overlay: the first has a property for each name to copy, and the second gives the
 * path that each name stands for.
 */
static void publish_all(void *base, const void *overlay, const char *list, int names, int paths)
{
	const char *name;
	int at;

	fdt_for_each_property_offset(at, overlay, names)
		if (fdt_getprop_by_offset(overlay, at, &name, NULL))
			publish(base, overlay, list, name, tree_string(overlay, paths, name));
}

char *overlay_merge(void *base, void *overlay, override_callback *written, void *data)
{
	const struct merge merge = { base, overlay, written, data };
	int fragment;

	if (!merge_within(overlay))
		return g_strdup("the overlay is damaged");

	fdt_for_each_subnode(fragment, overlay, 0) {
		const char *path = tree_string(overlay, fragment, "target-path");
		int content = content_of(overlay, fragment), target;

		if (content < 0)
			continue;

		target = target_of(base, overlay, fragment);
		if (target < 0 && path)
			return g_strdup_printf("this Pi's device tree has no %s", path);
		if (target < 0 || !merge_node(&merge, target, content, 0))
			return g_strdup("the overlay is damaged");
		if (target == fdt_path_offset(base, "/aliases"))
			publish_all(base, overlay, "/aliases", content, content);
	}

	publish_all(base, overlay, "/__symbols__", fdt_subnode_offset(overlay, 0, "__exports__"),
		    fdt_subnode_offset(overlay, 0, "__symbols__"));

	return NULL;
}
