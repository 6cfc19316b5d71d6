// SPDX-License-Identifier: GPL-2.0-only
/*
 * Applies the parameters of a Raspberry Pi overlay, as the firmware does for a
 * line of config.txt, so that fdtoverlay can merge the result. It knows the
 * kinds of override that this project's overlays use, but for those that choose
 * an I2C bus, and renames no nodes.
 *
 * Usage: dtparam [NAME[=VALUE]]... < in.dtbo > out.dtbo
 */

#include <err.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Alignas(8) char fdt[1 << 16];

static int check(int result, const char *what)
{
	if (result < 0)
		errx(1, "%s: %s", what, fdt_strerror(result));

	return result;
}

/* The two names are equally long, so the paths in __fixups__ can be changed in place. */
static void switch_fragment(long number, int on)
{
	static const char * const names[] = { "__dormant__", "__overlay__" };
	static const char * const parents[] = { "", "/__local_fixups__" };
	char path[64], *found;

	for (int i = 0; i < 2; i++) {
		int node;

		snprintf(path, sizeof(path), "%s/fragment@%ld/%s", parents[i], number, names[!on]);
		node = fdt_path_offset(fdt, path);
		if (node >= 0)
			check(fdt_set_name(fdt, node, names[on]), path);
	}

	snprintf(path, sizeof(path), "/fragment@%ld/%s", number, names[!on]);
	while ((found = memmem(fdt, sizeof(fdt), path, strlen(path))))
		memcpy(found + strlen(path) - strlen(names[on]), names[on], strlen(names[on]));
}

static void set_cell(int node, const char *name, int offset, const char *value)
{
	fdt32_t cells[32] = { 0 };
	int len;
	const void *old = fdt_getprop(fdt, node, name, &len);
	char *end;

	if (!old && !strcmp(name, "reg"))
		return;
	if (old)
		memcpy(cells, old, len);

	cells[offset / 4] = cpu_to_fdt32(strtoul(value, &end, 0));
	if (*end || !*value)
		errx(1, "%s: '%s' is not a number", name, value);

	check(fdt_setprop(fdt, node, name, cells, old ? len : offset + 4), name);
}

static void apply(unsigned int phandle, char *target, const char *value)
{
	char *literal = strchr(target, '='), *mark;
	int node;

	if (!phandle) {
		while (*target) {
			bool set = strcmp(value, "off") && strcmp(value, "0");
			int on = *target == '+' || (*target == '=' && set) ||
				 (*target == '!' && !set);

			switch_fragment(strtol(target + 1, &target, 10), on);
		}
		return;
	}

	node = check(fdt_node_offset_by_phandle(fdt, phandle), target);
	if (!strncmp(target, "target", 6) && target[6] != '-')
		errx(1, "only the firmware and dtmerge can choose another I2C bus");
	if (literal) {
		*literal = '\0';
		value = literal + 1;
	}

	mark = strpbrk(target, ":?");
	if (!mark) {
		check(fdt_setprop_string(fdt, node, target, value), target);
	} else if (*mark == ':') {
		*mark = '\0';
		set_cell(node, target, (int)strtol(mark + 1, NULL, 10), value);
	} else if (strcmp(value, "off") && strcmp(value, "0")) {
		*mark = '\0';
		check(fdt_setprop_empty(fdt, node, target), target);
	}
}

/* Labels serve only the parameters; fdtoverlay would give their phandles to the targets. */
static void drop_labels(void)
{
	int fragment;

	fdt_del_node(fdt, fdt_path_offset(fdt, "/__symbols__"));
	fdt_for_each_subnode(fragment, fdt, 0)
		fdt_delprop(fdt, fdt_subnode_offset(fdt, fragment, "__overlay__"), "phandle");
}

int main(int argc, char **argv)
{
	if (!fread(fdt, 1, sizeof(fdt), stdin))
		errx(1, "no overlay on standard input");
	check(fdt_open_into(fdt, fdt, sizeof(fdt)), "standard input");

	for (int i = 1; i < argc; i++) {
		char *value = argv[i], *name = strsep(&value, "="), list[256];
		const void *found;
		int len;

		found = fdt_getprop(fdt, fdt_path_offset(fdt, "/__overrides__"), name, &len);
		if (!found || len > (int)sizeof(list))
			errx(1, "the overlay has no parameter '%s'", name);
		memcpy(list, found, len);

		/* Each entry is a phandle and a string. */
		for (char *entry = list, *next; entry < list + len; entry = next) {
			next = entry + 4 + strlen(entry + 4) + 1;
			apply(fdt32_ld((const fdt32_t *)entry), entry + 4, value ? value : "on");
		}
	}

	drop_labels();
	fdt_pack(fdt);

	return fwrite(fdt, fdt_totalsize(fdt), 1, stdout) != 1;
}
