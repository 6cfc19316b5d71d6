// SPDX-License-Identifier: GPL-2.0-only
/* What the running Pi says about itself. */

#include <stdlib.h>
#include <string.h>

#include "boot/config/host.h"
#include "util/file.h"
#include "util/match.h"

/*
 * For each Pi model, a regular expression for its name, and the [filters] of config.txt that it
 * obeys. The first match counts.
 */
static const char * const models[][2] = {
	{ "Pi 500", "pi500 pi5" }, { "Pi 5", "pi5" }, { "Module 5", "cm5 pi5" },
	{ "Pi 400", "pi400 pi4" }, { "Pi 4", "pi4" }, { "Module 4S", "cm4s pi4" },
	{ "Module 4", "cm4 pi4" }, { "Zero 2", "pi02 pi0w pi0" }, { "Zero W", "pi0w pi0" },
	{ "Zero", "pi0" }, { "Module 0", "cm0 pi02" }, { "Module 3 Plus", "cm3+ cm3 pi3+ pi3" },
	{ "Module 3", "cm3 pi3" }, { "Pi 3 .*(Plus|\\+)", "pi3+ pi3" }, { "Pi 3", "pi3" },
	{ "Pi 2", "pi2" }, { "Compute Module", "cm1 pi1" }, { "Pi Model", "pi1" },
};

const char *sysroot(void)
{
	const char *root = getenv("ST7920_SYSROOT");

	return root && *root ? root : "/";
}

char *boot_folder(void)
{
	bool usual = has_path(sysroot(), "boot/firmware/config.txt");

	return g_build_filename(sysroot(), usual ? "boot/firmware" : "boot", NULL);
}

const char *model_filters(size_t index)
{
	return index < G_N_ELEMENTS(models) ? models[index][1] : NULL;
}

char *host_model(void)
{
	return read_file(sysroot(), "proc/device-tree/model");
}

const char *own_filters(void)
{
	g_autofree char *model = host_model();

	for (size_t i = 0; model && i < G_N_ELEMENTS(models); i++)
		if (matches(models[i][0], model))
			return models[i][1];

	return NULL;
}

bool filters_have(const char *filters, const char *filter)
{
	g_auto(GStrv) words = g_strsplit(filters ?: "", " ", 0);

	return g_strv_contains((const char *const *)words, filter);
}

int host_obeys(const char *filter)
{
	g_autofree char *system = g_build_filename(sysroot(), "proc/device-tree/system", NULL);
	g_autofree char *serial = read_file(sysroot(), "proc/device-tree/serial-number");
	int revision = read_cell(system, "linux,revision", 0);

	if (serial && g_str_has_prefix(filter, "0x"))
		return (guint32)strtoull(serial, NULL, 16) == (guint32)strtoull(filter, NULL, 16);

	/* Compare the board type only if bit 23 says that the revision code holds one. */
	if (revision & 1 << 23 && g_str_has_prefix(filter, "board-type="))
		return (revision >> 4 & 0xff) == strtol(strchr(filter, '=') + 1, NULL, 0);

	return -1;
}

GStrv host_compatible(void)
{
	g_autofree char *path = g_build_filename(sysroot(), "proc/device-tree/compatible", NULL);
	g_autoptr(GStrvBuilder) names = g_strv_builder_new();
	g_autofree char *bytes = NULL;
	gsize len;

	if (g_file_get_contents(path, &bytes, &len, NULL))
		for (const char *name = bytes; name < bytes + len; name += strlen(name) + 1)
			g_strv_builder_add(names, name);

	return g_strv_builder_end(names);
}
