// SPDX-License-Identifier: GPL-2.0-only
/* Builds a minimal base tree with the buses of the 40-pin header, which every Pi shares. */

#include <string.h>

#include "boot/tree/generic_pi.h"
#include "boot/tree/tree.h"

#define SIZE	(64 << 10)

/*
 * The buses to create. Each word of @names becomes a label and an alias, and the first also names
 * the node.
 */
static const struct bus {
	const char *names;
	guint32 first_pin, pins;
} buses[] = {
	{ "spi0", 9, 3 }, { "spi1", 19, 3 }, { "i2c1 i2c_arm", 2, 2 }, { "i2c0", 0, 2 },
	{ "pwm", 0, 0 }, { "chosen", 0, 0 },
	{ "i2c0if i2c0mux i2c_csi_dsi i2c_csi_dsi0 i2c2 i2c3 i2c4 i2c5 i2c6", 0, 0 },
};

static int add_node(void *fdt, const char *parent, const char *name, guint32 *phandle)
{
	int node = fdt_add_subnode(fdt, fdt_path_offset(fdt, parent), name);

	fdt_setprop_u32(fdt, node, "phandle", ++*phandle);

	return node;
}

static void add_bus(void *fdt, const struct bus *bus, guint32 *phandle)
{
	g_auto(GStrv) names = g_strsplit(bus->names, " ", 0);
	g_autofree char *path = g_strconcat("/", *names, NULL);
	int node = add_node(fdt, "/gpio", *names, phandle);

	for (guint32 i = 0; i < bus->pins; i++)
		fdt_appendprop_u32(fdt, node, "brcm,pins", bus->first_pin + i);

	node = add_node(fdt, "/", *names, phandle);
	fdt_setprop_u32(fdt, node, "pinctrl-0", *phandle - 1);
	fdt_setprop_string(fdt, node, "status", "disabled");
	if (g_str_has_prefix(*names, "spi")) {
		fdt_add_subnode(fdt, node, "spidev@0");
		fdt_add_subnode(fdt, node, "spidev@1");
	}

	for (char **name = names; *name; name++) {
		fdt_setprop_string(fdt, fdt_path_offset(fdt, "/__symbols__"), *name, path);
		fdt_setprop_string(fdt, fdt_path_offset(fdt, "/aliases"), *name, path);
	}
}

void *stand_in_tree(void)
{
	void *fdt = g_malloc0(SIZE);
	guint32 phandle = 0;

	fdt_create_empty_tree(fdt, SIZE);
	fdt_add_subnode(fdt, 0, "aliases");
	fdt_setprop_string(fdt, fdt_add_subnode(fdt, 0, "__symbols__"), "gpio", "/gpio");
	fdt_setprop_u32(fdt, add_node(fdt, "/", "gpio", &phandle), "#gpio-cells", 2);
	for (size_t i = 0; i < G_N_ELEMENTS(buses); i++)
		add_bus(fdt, &buses[i], &phandle);

	return fdt;
}
