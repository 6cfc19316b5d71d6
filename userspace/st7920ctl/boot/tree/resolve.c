// SPDX-License-Identifier: GPL-2.0-only
/*
 * Links an overlay to a base tree. Parameters can refer to labels, so they have to be applied
 * between linking and merging; libfdt's fdt_overlay_apply() does both at once.
 */

#include <stdlib.h>
#include <string.h>

#include "boot/tree/resolve.h"
#include "boot/tree/tree.h"

/* Set the cell that is @offset bytes into a property to @number, or @add @number to the cell. */
static bool patch(void *fdt, int node, const char *name, guint64 offset, guint32 number, bool add)
{
	int len;
	char *bytes = fdt_getprop_w(fdt, node, name, &len);

	if (!bytes || len < 4 || offset > (guint64)len - 4)
		return false;

	fdt32_st(bytes + offset, number + (add ? fdt32_ld((const void *)(bytes + offset)) : 0));

	return true;
}

/*
 * Add @delta to the phandle references in and below @node. @fixups mirrors @node, and lists the
 * offsets of the references in each property.
 */
static bool move_references(void *fdt, int fixups, int node, guint32 delta)
{
	int at, len;

	fdt_for_each_property_offset(at, fdt, fixups) {
		const char *name;
		const fdt32_t *offsets = fdt_getprop_by_offset(fdt, at, &name, &len);

		for (int i = 0; offsets && i < len / 4; i++)
			if (!patch(fdt, node, name, fdt32_ld(offsets + i), delta, true))
				return false;
	}

	fdt_for_each_subnode(at, fdt, fixups) {
		int child = fdt_subnode_offset(fdt, node, fdt_get_name(fdt, at, NULL));

		if (child < 0 || !move_references(fdt, at, child, delta))
			return false;
	}

	return true;
}

/* Write @phandle to each of @places, which are strings of the form PATH:PROPERTY:OFFSET. */
static bool fill_in(void *fdt, const char *places, int len, guint32 phandle)
{
	g_autofree char *copy = g_malloc0(len + 1);

	memcpy(copy, places, len);
	for (const char *place = copy; place < copy + len; place += strlen(place) + 1) {
		g_auto(GStrv) parts = g_strsplit(place, ":", 3);

		if (*place != '/' || g_strv_length(parts) != 3 ||
		    !patch(fdt, fdt_path_offset(fdt, parts[0]), parts[1],
			   strtoull(parts[2], NULL, 10), phandle, false))
			return false;
	}

	return true;
}

char *overlay_resolve(const void *base, void *overlay)
{
	int local = fdt_subnode_offset(overlay, 0, "__local_fixups__");
	int fixups = fdt_subnode_offset(overlay, 0, "__fixups__");
	g_autoptr(GString) missing = g_string_new(NULL);
	guint32 delta = 0;
	bool sound;
	int at, len;

	fdt_find_max_phandle(base, &delta);
	for (at = 0; at >= 0; at = fdt_next_node(overlay, at, NULL)) {
		patch(overlay, at, "phandle", 0, delta, true);
		patch(overlay, at, "linux,phandle", 0, delta, true);
	}
	sound = local < 0 || move_references(overlay, local, 0, delta);

	fdt_for_each_property_offset(at, overlay, fixups) {
		const char *label, *places = fdt_getprop_by_offset(overlay, at, &label, &len);
		guint32 phandle = places ? fdt_get_phandle(base, tree_label(base, label)) : 0;

		if (phandle)
			sound &= fill_in(overlay, places, len, phandle);
		else if (places)
			g_string_append_printf(missing, ", %s", label);
	}

	if (missing->len)
		return g_strdup_printf("this Pi's device tree lacks the label%s %s",
				       strchr(missing->str + 1, ',') ? "s" : "", missing->str + 2);
	if (!sound)
		return g_strdup("the overlay is damaged");

	fdt_del_node(overlay, fixups);
	fdt_del_node(overlay, fdt_subnode_offset(overlay, 0, "__local_fixups__"));

	return NULL;
}
