// SPDX-License-Identifier: GPL-2.0-only
/* Reads the PBM image of the display that the driver gives in sysfs. */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#include "panel/attribute.h"
#include "panel/snapshot.h"
#include "util/file.h"

#define MOST_BYTES	4096

struct bitmap *snapshot_take(const struct panel *panel, GError **error)
{
	g_autofree char *path = g_build_filename(panel->path, "snapshot", NULL);
	char file[MOST_BYTES + 1] = "", *at = file + strlen("P4");
	g_auto(descriptor) fd = -1;
	struct bitmap *bitmap;
	long width, height, len;

	if (!panel_needs(panel, "snapshot", error))
		return NULL;

	/* Use a single read(), as the driver takes a new snapshot for each. */
	fd = open(path, O_RDONLY | O_CLOEXEC);
	len = fd < 0 ? -1 : read(fd, file, MOST_BYTES);
	if (len < 0)
		return explain_errno(path, error);

	width = strtol(at, &at, 10);
	height = strtol(at, &at, 10);
	if (width < 1 || height < 1 || ++at + (width + 7) / 8 * height != file + len)
		return fail(error, "%s is not a whole picture", path);

	bitmap = bitmap_new((int)width, (int)height, BLACK);
	for (int y = 0; y < height; y++, at += (width + 7) / 8)
		for (int x = 0; x < width; x++)
			*pixel_at(bitmap, x, y) = at[x / 8] & 0x80 >> x % 8 ? WHITE : BLACK;

	return bitmap;
}
