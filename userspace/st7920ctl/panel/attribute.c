// SPDX-License-Identifier: GPL-2.0-only
/* Reads and writes files in sysfs. A failure is reported with advice for the user. */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#include "panel/attribute.h"
#include "util/file.h"

void *explain_errno(const char *path, GError **error)
{
	switch (errno) {
	case EACCES:
		return fail(error, "%s: permission denied; use sudo, or join the group video",
			    path);
	case EIO:
		return fail(error, "%s: cannot send to the panel; check its wires, and run %s",
			    path, "'st7920ctl doctor'");
	case ENODEV:
		return fail(error, "%s: the panel is gone", path);
	case E2BIG:
		return fail(error, "%s: a row takes up to 256 characters; shorten the text", path);
	case EFBIG:
		return fail(error, "%s: it takes up to 4096 bytes; shorten the text", path);
	default:
		return fail_errno(error, "%s", path);
	}
}

int attribute_number(const char *folder, const char *name, GError **error)
{
	g_autofree char *text = read_file(folder, name);

	if (text)
		return (int)strtol(text, NULL, 10);

	fail(error, "cannot read %s/%s; the panel may be gone", folder, name);

	return -1;
}

int attribute_open(const char *folder, const char *name, GError **error)
{
	g_autofree char *path = g_build_filename(folder, name, NULL);
	int fd = open(path, O_WRONLY | O_TRUNC | O_CLOEXEC);

	if (fd < 0)
		explain_errno(path, error);

	return fd;
}

bool attribute_append(const char *folder, const char *name, int fd, const char *text,
		      GError **error)
{
	g_autofree char *path = g_build_filename(folder, name, NULL);

	/* Write in a loop, as sysfs accepts at most one memory page in each write. */
	for (ssize_t len; *text; text += len) {
		len = write(fd, text, strlen(text));
		if (len < 0)
			return explain_errno(path, error);
	}

	return true;
}

bool attribute_write(const char *folder, const char *name, const char *value, GError **error)
{
	g_auto(descriptor) fd = attribute_open(folder, name, error);
	g_autofree char *line = g_strconcat(value, "\n", NULL);

	return fd >= 0 && attribute_append(folder, name, fd, line, error);
}
