// SPDX-License-Identifier: GPL-2.0-only
/* Reads and writes files: the user's input and output, and those in sysfs and /proc. */

#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "util/file.h"
#include "util/loop.h"

char *read_file(const char *folder, const char *name)
{
	g_autofree char *path = g_build_filename(folder, name, NULL);
	char *text;

	return g_file_get_contents(path, &text, NULL, NULL) ? g_strchomp(text) : NULL;
}

int read_cell(const char *node, const char *name, int otherwise)
{
	g_autofree char *path = g_build_filename(node, name, NULL), *bytes = NULL;
	guint32 cell;
	gsize len;

	if (!g_file_get_contents(path, &bytes, &len, NULL) || len < sizeof(cell))
		return otherwise;

	memcpy(&cell, bytes, sizeof(cell));

	return (int)GUINT32_FROM_BE(cell);
}

static int by_version(const void *a, const void *b)
{
	return strverscmp(*(char * const *)a, *(char * const *)b);
}

GStrv find_paths_from(const char *start, const char *pattern)
{
	g_autoptr(GString) escaped = g_string_new(NULL);
	glob_t found;
	GStrv paths;

	for (const char *at = start; *at; at++)
		g_string_append_printf(escaped, "%s%c", strchr("*?[]{}\\", *at) ? "\\" : "", *at);
	g_string_append(escaped, pattern);

	if (glob(escaped->str, GLOB_BRACE | GLOB_NOSORT, NULL, &found))
		return g_new0(char *, 1);

	qsort(found.gl_pathv, found.gl_pathc, sizeof(*found.gl_pathv), by_version);
	paths = g_strdupv(found.gl_pathv);
	globfree(&found);

	return paths;
}

GStrv find_paths(const char *folder, const char *pattern)
{
	g_autofree char *start = g_build_filename(folder, "/", NULL);

	return find_paths_from(start, pattern);
}

bool has_path(const char *folder, const char *pattern)
{
	g_auto(GStrv) paths = find_paths(folder, pattern);

	return *paths;
}

static bool is_stdin(const char *path)
{
	return !path || !strcmp(path, "-");
}

const char *input_name(const char *path)
{
	return is_stdin(path) ? "standard input" : path;
}

int open_input(const char *path, GError **error)
{
	int fd = is_stdin(path) ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_CLOEXEC);

	if (fd < 0)
		fail_errno(error, "%s", input_name(path));

	return fd;
}

GByteArray *read_input(int fd, const char *name, size_t limit, GError **error)
{
	g_autoptr(GByteArray) bytes = g_byte_array_new();
	guint8 piece[1 << 16];
	struct stat info;
	bool may_wait = !fstat(fd, &info) && !S_ISREG(info.st_mode);
	ssize_t len = 1;

	while (len && bytes->len <= limit) {
		/* Keep the timers going while a slow program writes to a pipe. */
		if (may_wait && !loop_wait(fd, NO_TIMEOUT, error))
			return NULL;

		len = read(fd, piece, MIN(sizeof(piece), limit + 1 - bytes->len));
		if (len < 0)
			return fail_errno(error, "%s", name);

		g_byte_array_append(bytes, piece, len);
	}

	return g_steal_pointer(&bytes);
}

bool write_output(const char *path, const char *bytes, size_t len, GError **error)
{
	g_auto(descriptor) fd = -1;
	struct stat info;

	if (strcmp(path, "-") &&
	    (lstat(path, &info) || (S_ISREG(info.st_mode) && !access(path, W_OK))) &&
	    g_file_set_contents_full(path, bytes, (gssize)len, G_FILE_SET_CONTENTS_CONSISTENT, 0666,
				     NULL))
		return true;

	fd = strcmp(path, "-") ? open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666) :
				 dup(STDOUT_FILENO);

	return (fd >= 0 && write(fd, bytes, len) == (ssize_t)len) ||
	       fail_errno(error, "cannot write %s", path);
}
