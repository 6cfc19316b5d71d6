// SPDX-License-Identifier: GPL-2.0-only
/* Keeps this driver's overlays where the firmware reads them. */

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "boot/install.h"
#include "util/file.h"

static GStrv own_files(GError **error)
{
	g_autofree char *folder = own_overlays();

	if (!folder)
		return fail(error,
			    "the driver's overlays are not installed; run: sudo make install");

	return find_paths(folder, "st7{920,066}-*.dtbo");
}

static bool copy_if_changed(const char *from, const char *to, bool *changed, GError **error)
{
	GFileSetContentsFlags safely = G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE;
	g_autofree char *bytes = NULL, *old = NULL, *folder = g_path_get_dirname(to);
	g_autoptr(GError) problem = NULL;
	gsize len, old_len;

	if (!g_file_get_contents(from, &bytes, &len, error))
		return false;
	if (g_file_get_contents(to, &old, &old_len, NULL) && len == old_len &&
	    !memcmp(bytes, old, len))
		return true;

	*changed = true;
	g_mkdir_with_parents(folder, 0755);

	return g_file_set_contents_full(to, bytes, (gssize)len, safely, 0644, &problem) ||
	       fail(error, "%s%s", problem->message, geteuid() ? "; try it with sudo" : "");
}

bool overlays_install(const char *prefix, bool *changed, GError **error)
{
	g_auto(GStrv) files = own_files(error);

	for (char **file = files; files && *file; file++) {
		g_autofree char *path = g_strconcat(prefix, basename(*file), NULL);

		if (!copy_if_changed(*file, path, changed, error))
			return false;
	}

	return files;
}

static bool remove_from(const char *prefix, char **files, GError **error)
{
	for (char **file = files; *file; file++) {
		g_autofree char *path = g_strconcat(prefix, basename(*file), NULL);

		if (unlink(path) && errno != ENOENT)
			return fail_errno(error, "cannot remove %s", path);
	}

	return true;
}

bool overlays_remove(const struct config *config, GError **error)
{
	g_auto(GStrv) files = own_files(error), prefixes = config_overlay_prefixes(config);
	g_autofree char *usual = g_build_filename(config->card.folder, "overlays/", NULL);

	for (char **prefix = prefixes; files && *prefix; prefix++)
		if (!remove_from(*prefix, files, error))
			return false;

	return files && remove_from(usual, files, error);
}
