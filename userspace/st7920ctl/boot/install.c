// SPDX-License-Identifier: GPL-2.0-only
/* Keeps this driver's overlays where the firmware reads them. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "boot/install.h"
#include "util/file.h"

static GStrv own_files(GError **error)
{
	g_autofree char *folder = own_file("overlays");

	if (!folder)
		return fail(error, "the driver's overlays are not installed; %s",
			    "in the project's folder, run: sudo make install");

	return find_paths(folder, "st7{920,066}-*.dtbo");
}

static const char *sudo_hint(void)
{
	return geteuid() ? "; try it with sudo" : "";
}

static GBytes *contents(const char *path, GError **error)
{
	char *bytes;
	gsize len;

	return g_file_get_contents(path, &bytes, &len, error) ? g_bytes_new_take(bytes, len) : NULL;
}

static bool are_alike(const char *path, const char *other)
{
	g_autoptr(GBytes) one = contents(path, NULL), two = contents(other, NULL);

	return one && two && g_bytes_equal(one, two);
}

/* Test whether @path is as the last version left it. The installer names that version's folder. */
static bool is_earlier_version(const char *path, const char *name)
{
	const char *folder = getenv("ST7920_EARLIER_OVERLAYS");
	g_autofree char *earlier = folder ? g_build_filename(folder, name, NULL) : NULL;

	return earlier && are_alike(path, earlier);
}

/* Rename a file to the first free name of the form NAME.~1~. */
static bool move_aside(const char *path, GString *notes, GError **error)
{
	g_autofree char *kept = NULL;

	for (int number = 1; !kept || !access(kept, F_OK); number++) {
		g_free(kept);
		kept = g_strdup_printf("%s.~%d~", path, number);
	}

	if (rename(path, kept))
		return fail(error, "cannot rename %s: %s%s", path, strerror(errno), sudo_hint());
	g_string_append_printf(notes, "Keeping your %s as %s\n", path, kept);

	return true;
}

static bool replace(const char *from, const char *to, GString *notes, GError **error)
{
	GFileSetContentsFlags safely = G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE;
	g_autofree char *folder = g_path_get_dirname(to);
	g_autoptr(GBytes) bytes = contents(from, error);
	g_autoptr(GError) problem = NULL;

	if (!bytes)
		return false;
	if (!access(to, F_OK) && !is_earlier_version(to, basename(from)) &&
	    !move_aside(to, notes, error))
		return false;

	g_mkdir_with_parents(folder, 0755);

	return g_file_set_contents_full(to, g_bytes_get_data(bytes, NULL),
					(gssize)g_bytes_get_size(bytes), safely, 0644, &problem) ||
	       fail(error, "%s%s", problem->message, sudo_hint());
}

bool overlays_install(const char *prefix, bool *changed, GString *notes, GError **error)
{
	g_auto(GStrv) files = own_files(error);

	for (char **file = files; files && *file; file++) {
		g_autofree char *path = g_strconcat(prefix, basename(*file), NULL);

		if (are_alike(*file, path))
			continue;

		*changed = true;
		if (!replace(*file, path, notes, error))
			return false;
	}

	return files;
}

static bool remove_from(const char *prefix, char **files, GString *notes, GError **error)
{
	for (char **file = files; *file; file++) {
		g_autofree char *path = g_strconcat(prefix, basename(*file), NULL);

		if (access(path, F_OK))
			continue;

		if (!are_alike(*file, path))
			g_string_append_printf(notes, "Leaving %s, which has been changed\n", path);
		else if (unlink(path))
			return fail_errno(error, "cannot remove %s", path);
	}

	return true;
}

bool overlays_remove(const struct config *config, GString *notes, GError **error)
{
	g_auto(GStrv) files = own_files(error), prefixes = config_overlay_prefixes(config);
	g_autofree char *usual = g_build_filename(config->card.folder, "overlays/", NULL);

	for (char **prefix = prefixes; files && *prefix; prefix++)
		if (strcmp(*prefix, usual) && !remove_from(*prefix, files, notes, error))
			return false;

	return files && remove_from(usual, files, notes, error);
}
