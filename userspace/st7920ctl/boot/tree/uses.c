// SPDX-License-Identifier: GPL-2.0-only
/* Finds the pins and the bus addresses that the enabled nodes of a tree take. */

#include <stdlib.h>
#include <string.h>

#include "boot/tree/uses.h"

#define AUTHORS		"st7920ctl,authors"

struct walk {
	const void *fdt;
	GHashTable *nodes;	/* the offset of each node, by its phandle */
	int header, header_end;	/* node offsets: the GPIO controller, and the node after it */
	guint32 header_phandle;
	GString *path;
	GArray *uses;
};

static bool lists_gpios(const char *name)
{
	const char *last = strrchr(name, '-');

	last = last ? last + 1 : name;

	return (!strcmp(last, "gpios") || !strcmp(last, "gpio")) &&
	       !g_str_has_suffix(name, "nr-gpios");
}

static bool lists_groups(const char *name)
{
	return g_str_has_prefix(name, "pinctrl-") && g_ascii_isdigit(name[strlen("pinctrl-")]);
}

bool uses_has_author(const void *fdt, int node, int author)
{
	for (int i = tree_cells(fdt, node, AUTHORS); i--;)
		if (tree_cell(fdt, node, AUTHORS, i, 0) == (guint32)author)
			return true;

	return false;
}

void uses_note_author(void *fdt, int node, const char *property, void *author)
{
	static const char * const telling[] = {
		"status", "compatible", "reg", "brcm,pins", "pins", "interrupts",
		"interrupts-extended", NULL
	};

	if (!strcmp(property, "status") && !tree_is_enabled(fdt, node))
		fdt_delprop(fdt, node, AUTHORS);
	else if ((g_strv_contains(telling, property) || lists_gpios(property) ||
		  lists_groups(property)) && node && !uses_has_author(fdt, node, *(int *)author))
		fdt_appendprop_u32(fdt, node, AUTHORS, *(int *)author);
}

/*
 * Collect the GPIOs of a pinctrl group. Up to the Pi 4 they are numbers in brcm,pins; on the Pi 5
 * they may be names such as "gpio4", and may be in child nodes.
 */
guint32 uses_group(const void *fdt, int group)
{
	guint32 gpios = 0;

	for (int node = group, depth = 1; node >= 0 && (node == group || depth > 1);
	     node = fdt_next_node(fdt, node, &depth)) {
		for (int i = tree_cells(fdt, node, "brcm,pins"); i--;) {
			guint32 gpio = tree_cell(fdt, node, "brcm,pins", i, 0);

			gpios |= gpio_bit(gpio);
		}

		for (int i = fdt_stringlist_count(fdt, node, "pins"); i-- > 0;) {
			const char *name = fdt_stringlist_get(fdt, node, "pins", i, NULL);
			guint64 gpio;

			if (name && g_str_has_prefix(name, "gpio") &&
			    g_ascii_string_to_unsigned(name + 4, 10, 0, 99, &gpio, NULL))
				gpios |= gpio_bit(gpio);
		}
	}

	return gpios;
}

gint64 uses_gpio(const void *fdt, int node, const char *name, int index)
{
	int count = tree_cells(fdt, node, name), at = 0;

	for (; index && at < count; index--)
		at += 1 +
			(tree_cell(fdt, tree_follow(fdt, node, name, at), "#gpio-cells", 0, 0) & 7);

	if (at + 1 >= count || tree_follow(fdt, node, name, at) != tree_label(fdt, "gpio"))
		return -1;

	return tree_cell(fdt, node, name, at + 1, 0);
}

static int node_of(const struct walk *walk, guint32 phandle)
{
	return GPOINTER_TO_INT(g_hash_table_lookup(walk->nodes, GUINT_TO_POINTER(phandle))) ?: -1;
}

/*
 * Return a mask of the header's GPIOs in a list. Each entry is a controller's phandle, and as many
 * cells as the controller's property @size says.
 */
static guint32 in_list(const struct walk *walk, const fdt32_t *cells, int count, const char *size)
{
	guint32 gpios = 0;

	for (int at = 0; at + 1 < count;) {
		int controller = node_of(walk, fdt32_ld(cells + at));
		guint32 gpio = fdt32_ld(cells + at + 1);

		if (controller >= 0 && controller == walk->header)
			gpios |= gpio_bit(gpio);
		at += 1 + (tree_cell(walk->fdt, controller, size, 0, 0) & 7);
	}

	return gpios;
}

/* Return a mask of the GPIOs in a list whose entries are each a GPIO and its flags. */
static guint32 in_pairs(const fdt32_t *cells, int count)
{
	guint32 gpios = 0;

	for (int at = 0; at < count; at += 2)
		gpios |= gpio_bit(fdt32_ld(cells + at));

	return gpios;
}

static void add(struct walk *walk, guint first, int author, guint32 gpios, int address)
{
	struct use use = { .author = author, .gpios = gpios, .address = address };

	for (guint i = first; i < walk->uses->len; i++) {
		if (g_array_index(walk->uses, struct use, i).author == author) {
			g_array_index(walk->uses, struct use, i).gpios |= gpios;
			g_array_index(walk->uses, struct use, i).address = address;
			return;
		}
	}

	use.node = g_strdup(walk->path->str);
	g_array_append_val(walk->uses, use);
}

/* Record @gpios and @address as used by each config.txt line that wrote @node, if any line did. */
static bool blame(struct walk *walk, guint first, int node, guint32 gpios, int address)
{
	int len;
	const fdt32_t *authors = fdt_getprop(walk->fdt, node, AUTHORS, &len);

	for (int i = 0; authors && i < len / 4; i++)
		add(walk, first, (int)fdt32_ld(authors + i), gpios, address);

	return authors;
}

/*
 * Record the GPIOs and the bus address that @node takes. @written is @node, or its nearest
 * ancestor, that an overlay or a dtparam has changed: it tells which line of config.txt to blame.
 */
static void collect_node(struct walk *walk, int node, int written, guint32 interrupt_parent)
{
	const void *fdt = walk->fdt;
	bool hog = tree_has(fdt, node, "gpio-hog");
	bool in_header = node > walk->header && node < walk->header_end;
	guint first = walk->uses->len;
	int at, len, address = -1;
	guint32 gpios = 0;

	fdt_for_each_property_offset(at, fdt, node) {
		const char *name;
		const fdt32_t *cells = fdt_getprop_by_offset(fdt, at, &name, &len);

		if (!cells)
			continue;

		if (lists_gpios(name) && !hog)
			gpios |= in_list(walk, cells, len / 4, "#gpio-cells");
		else if (!strcmp(name, "interrupts-extended"))
			gpios |= in_list(walk, cells, len / 4, "#interrupt-cells");
		else if (lists_gpios(name) ? in_header : !strcmp(name, "interrupts") &&
			 interrupt_parent && interrupt_parent == walk->header_phandle)
			gpios |= in_pairs(cells, len / 4);
		else if (!strcmp(name, "reg") && len == 4 && written == node &&
			 fdt_node_check_compatible(fdt, node, "spidev"))
			address = (int)(fdt32_ld(cells) & G_MAXINT);

		for (int i = 0; lists_groups(name) && i < len / 4; i++) {
			int group = node_of(walk, fdt32_ld(cells + i));
			guint32 pins = group > walk->header && group < walk->header_end ?
				       uses_group(fdt, group) : 0;

			if (pins && (!blame(walk, first, group, pins, -1) || written == node))
				gpios |= pins;
		}
	}

	if ((gpios || address >= 0) && !blame(walk, first, written, gpios, address))
		add(walk, first, NO_AUTHOR, gpios, address);
}

/* Record what @node and all nodes below it take. Return the offset of the next node after them. */
static int walk_node(struct walk *walk, int node, int *depth, int written, guint32 interrupt_parent)
{
	const void *fdt = walk->fdt;
	size_t len = walk->path->len;
	int own_depth = *depth;
	bool enabled = own_depth <= TREE_DEPTH && tree_is_enabled(fdt, node) &&
		       !g_str_has_prefix(fdt_get_name(fdt, node, NULL), "__");

	if (enabled) {
		if (node)
			g_string_append_printf(walk->path, "/%s", fdt_get_name(fdt, node, NULL));
		if (tree_has(fdt, node, AUTHORS))
			written = node;
		interrupt_parent = tree_cell(fdt, node, "interrupt-parent", 0, interrupt_parent);
		collect_node(walk, node, written, interrupt_parent);
		if (tree_has(fdt, node, "#interrupt-cells"))
			interrupt_parent = fdt_get_phandle(fdt, node);
	}

	node = fdt_next_node(fdt, node, depth);
	while (node >= 0 && *depth > own_depth)
		node = enabled ? walk_node(walk, node, depth, written, interrupt_parent) :
				 fdt_next_node(fdt, node, depth);
	g_string_truncate(walk->path, len);

	return node;
}

static void clear_use(void *use)
{
	g_free(((struct use *)use)->node);
}

GArray *uses_collect(const void *fdt)
{
	g_autoptr(GHashTable) nodes = g_hash_table_new(NULL, NULL);
	g_autoptr(GString) path = g_string_new(NULL);
	struct walk walk = {
		.fdt = fdt, .nodes = nodes, .path = path, .header = tree_label(fdt, "gpio"),
		.uses = g_array_new(FALSE, FALSE, sizeof(struct use)),
	};
	int depth = 1;

	g_array_set_clear_func(walk.uses, clear_use);
	for (int node = 0; node >= 0; node = fdt_next_node(fdt, node, NULL))
		if (fdt_get_phandle(fdt, node))
			g_hash_table_insert(nodes, GUINT_TO_POINTER(fdt_get_phandle(fdt, node)),
					    GINT_TO_POINTER(node));

	walk.header_phandle = fdt_get_phandle(fdt, walk.header);
	walk.header_end = walk.header;
	while (walk.header_end >= 0 && (walk.header_end == walk.header || depth > 1))
		walk.header_end = fdt_next_node(fdt, walk.header_end, &depth);
	if (walk.header >= 0 && walk.header_end < 0)
		walk.header_end = G_MAXINT;

	depth = 0;
	walk_node(&walk, 0, &depth, -1, 0);

	return walk.uses;
}
