// SPDX-License-Identifier: GPL-2.0-only
/* Finds the base tree and the overlays that the firmware will load. */

#include <string.h>

#include "boot/config/card.h"
#include "boot/config/host.h"
#include "boot/tree/tree.h"
#include "util/file.h"

/* Build a path. @prefix need not be a folder, and is left out if @name starts with a slash. */
static char *prefixed(const char *folder, const char *prefix, const char *name)
{
	g_autofree char *joined = g_strconcat("/", *name == '/' ? "" : prefix, name, NULL);

	return g_build_filename(folder, joined, NULL);
}

/* Return the files that start with @prefix and then match @pattern, sorted by name. */
static GStrv find_prefixed(const char *folder, const char *prefix, const char *pattern)
{
	g_autofree char *start = prefixed(folder, prefix, "");

	return find_paths_from(start, pattern);
}

static bool has_kernel(const char *folder, const char *prefix, const char *kernel)
{
	g_auto(GStrv) found = NULL;
	g_autofree char *path = kernel ? prefixed(folder, prefix, kernel) : NULL;

	if (kernel)
		return g_file_test(path, G_FILE_TEST_EXISTS);
	found = find_prefixed(folder, prefix, "kernel*.img");

	return *found;
}

/* Return the os_prefix in effect. The firmware drops one that leaves it without a kernel. */
static const char *os_prefix(const char *folder, const struct card_settings *settings)
{
	const char *prefix = settings->os_prefix ?: settings->upstream_kernel ? "upstream/" : "";

	if (!has_kernel(folder, prefix, settings->kernel) &&
	    has_kernel(folder, "", settings->kernel))
		return "";

	return prefix;
}

char *card_overlay_prefix(const char *folder, const struct card_settings *settings)
{
	const char *overlays = settings->overlay_prefix ?: "overlays/";
	g_autofree char *own = prefixed(folder, os_prefix(folder, settings), overlays);
	g_autofree char *readme = g_strconcat(own, "README", NULL);

	if (g_file_test(readme, G_FILE_TEST_EXISTS))
		return g_steal_pointer(&own);

	return prefixed(folder, "", overlays);
}

/*
 * Score how well a base device tree suits this Pi; 0 if not at all. Prefer the mainline kernel's
 * trees, which are named bcm283x, if @upstream is set, and the others if not.
 */
static int suitability(const void *fdt, const char *path, bool upstream)
{
	const char *name = strrchr(path, '/'), *model = tree_string(fdt, 0, "model");
	g_auto(GStrv) compatible = host_compatible();
	g_autofree char *own_model = host_model();
	bool same_model = model && own_model && g_str_has_prefix(own_model, model);
	guint count = g_strv_length(compatible);

	if (count ? fdt_node_check_compatible(fdt, 0, compatible[count - 1]) : !same_model)
		return 0;

	return 1 + same_model + 2 * (count && !fdt_node_check_compatible(fdt, 0, *compatible)) +
	       4 * (!!strstr(name, "bcm283") == upstream);
}

static void *find_base(const char *folder, const char *prefix, const struct card_settings *settings)
{
	g_auto(GStrv) paths = NULL;
	void *base = NULL;
	size_t shortest = 0;
	int best = 0;

	if (settings->device_tree) {
		g_autofree char *path = prefixed(folder, prefix, settings->device_tree);

		return tree_load(path, NULL);
	}

	/*
	 * Take the .dtb that suits this Pi best. In a tie, take the shorter file name, as the
	 * longer is for a variant of the board.
	 */
	paths = find_prefixed(folder, prefix, "*.dtb");
	for (char **path = paths; *path; path++) {
		g_autofree void *fdt = tree_load(*path, NULL);
		int score = fdt ? suitability(fdt, *path, settings->upstream_kernel) : 0;

		if (score > best || (score == best && strlen(*path) < shortest)) {
			g_free(base);
			base = g_steal_pointer(&fdt);
			shortest = strlen(*path);
			best = score;
		}
	}

	return base;
}

static void free_file(void *data)
{
	struct overlay_file *file = data;

	g_free(file->fdt);
	g_free(file->problem);
	g_free(file->parameters);
	g_free(file);
}

void card_open(struct card *card, const char *folder, const struct card_settings *settings)
{
	const char *prefix = os_prefix(folder, settings);
	g_autofree char *map = NULL;

	card->folder = g_strdup(folder);
	card->overlays = card_overlay_prefix(folder, settings);
	card->files = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_file);
	card->base = find_base(folder, prefix, settings);
	if (!card->base && *prefix)
		card->base = find_base(folder, "", settings);
	if (!card->base)
		return;

	map = g_strconcat(card->overlays, "overlay_map.dtb", NULL);
	card->map = tree_load(map, NULL);
	card->platform = !fdt_node_check_compatible(card->base, 0, "brcm,bcm2712") ? "bcm2712" :
			 !fdt_node_check_compatible(card->base, 0, "brcm,bcm2711") ? "bcm2711" :
										     "bcm2835";
}

void card_close(struct card *card)
{
	g_free(card->folder);
	g_free(card->overlays);
	g_free(card->base);
	g_free(card->map);
	g_clear_pointer(&card->files, g_hash_table_unref);
}

char *own_file(const char *name)
{
	g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
	g_autofree char *folder = g_path_get_dirname(program ?: "/");
	static const char * const places[] = { "../share/st7920", "." };

	for (size_t i = 0; i < G_N_ELEMENTS(places); i++) {
		g_autofree char *place = g_build_filename(places[i], name, NULL);
		g_autofree char *path = g_canonicalize_filename(place, folder);

		if (g_file_test(path, G_FILE_TEST_EXISTS))
			return g_steal_pointer(&path);
	}

	return NULL;
}

bool is_own_overlay(const char *name)
{
	return g_str_has_prefix(name, "st7920-") || g_str_has_prefix(name, "st7066-");
}

/*
 * Return the name of the overlay that overlay_map.dtb substitutes for @name, or else @name. The
 * map's entry is a name, maybe with parameters, which go to @file; or "" to keep the name.
 */
static char *mapped_name(const struct card *card, const char *name, struct overlay_file *file)
{
	int node = card->map && *name ? fdt_subnode_offset(card->map, 0, name) : -1;
	const char *other;

	if (node < 0)
		return g_strdup(name);

	if (tree_has(card->map, node, card->platform)) {
		other = tree_string(card->map, node, card->platform);
	} else {
		other = tree_string(card->map, node, "renamed");
		file->unsupported = !other;
	}

	if (!other || !*other)
		return g_strdup(name);
	file->parameters = g_strdup(strchr(other, ','));

	return g_strndup(other, strcspn(other, ","));
}

const struct overlay_file *card_overlay(const struct card *card, const char *name)
{
	struct overlay_file *file = g_hash_table_lookup(card->files, name);
	g_autofree char *mapped = NULL, *path = NULL, *older = NULL, *folder = NULL;

	if (file)
		return file;

	file = g_new0(struct overlay_file, 1);
	g_hash_table_insert(card->files, g_strdup(name), file);
	mapped = mapped_name(card, name, file);
	path = g_strconcat(card->overlays, mapped, ".dtbo", NULL);
	older = g_strconcat(card->overlays, mapped, "-overlay.dtb", NULL);
	file->fdt = tree_load(!g_file_test(path, G_FILE_TEST_EXISTS) &&
			      g_file_test(older, G_FILE_TEST_EXISTS) ? older : path,
			      &file->problem);

	folder = !file->fdt && is_own_overlay(name) ? own_file("overlays") : NULL;
	if (folder) {
		g_autofree char *own = g_strdup_printf("%s/%s.dtbo", folder, name);

		file->fdt = tree_load(own, NULL);
	}

	return file;
}
