// SPDX-License-Identifier: GPL-2.0-only
/* Splits config.txt and the files that it includes into lines, and says of what kind each is. */

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "boot/config/lines.h"
#include "boot/tree/override.h"
#include "boot/tree/tree.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define FILE_LIMIT	256
#define SIZE_LIMIT	(1024 * 1024)

static struct overlay *words_of(enum line_kind kind, const char *value)
{
	g_autofree char *text = g_strconcat(kind == LINE_PARAMETERS ? "," : "", value, NULL);

	return overlay_parse(text);
}

static void classify(struct line *line)
{
	static const char * const overlays[] = { "dtoverlay", "device_tree_overlay", NULL };
	static const char * const parameters[] = {
		"dtparam", "dtparams", "device_tree_param", "device_tree_params", NULL
	};
	const char *text = line->text;
	size_t len = strcspn(text, "= \t");

	if (*text == '[') {
		line->kind = LINE_FILTER;
		line->key = g_ascii_strdown(text + 1, (gssize)strcspn(text + 1, "]"));
		return;
	}

	line->kind = *text ? LINE_SETTING : LINE_BLANK;
	line->key = g_ascii_strdown(text, (gssize)len);
	if (text[len] != '=') {
		if (text[len] && !strcmp(line->key, "include"))
			line->value = text + len + strspn(text + len, " \t");
		return;
	}

	line->value = text + len + 1;
	if (g_strv_contains(overlays, line->key))
		line->kind = *line->value ? LINE_OVERLAY : LINE_CLOSE;
	else if (g_strv_contains(parameters, line->key))
		line->kind = LINE_PARAMETERS;

	if (line->kind == LINE_OVERLAY || line->kind == LINE_PARAMETERS)
		line->parsed = words_of(line->kind, line->value);
}

struct line *line_new(const struct file *file, const char *raw, size_t len)
{
	struct line *line = g_new0(struct line, 1);

	line->file = file;
	line->raw = g_strndup(raw, len);
	line->text = g_strstrip(g_strndup(line->raw, strcspn(line->raw, "#")));
	classify(line);

	return line;
}

void line_free(void *data)
{
	struct line *line = data;

	g_free(line->raw);
	g_free(line->text);
	g_free(line->key);
	g_clear_pointer(&line->parsed, overlay_free);
	g_clear_pointer(&line->whole, overlay_free);
	g_clear_pointer(&line->rest, overlay_free);
	g_free(line);
}

struct overlay *line_words_read(const struct line *line)
{
	g_autofree char *value = g_strndup(line->value, LINE_LIMIT - (line->value - line->text));

	return words_of(line->kind, value);
}

bool line_is_ours(const struct line *line)
{
	return line && line->kind == LINE_OVERLAY && is_own_overlay(line->parsed->name);
}

bool line_takes(const struct line *overlay, const char *word)
{
	return overlay && overlay->overlay->fdt && override_kind(overlay->overlay->fdt, word);
}

char *line_place(const struct line *line)
{
	return g_strdup_printf("line %u of %s", line->number, line->file->path);
}

const char *line_title(const struct line *line)
{
	return line->kind == LINE_OVERLAY ? line->parsed->name : line->text;
}

void file_free(void *data)
{
	struct file *file = data;

	g_free(file->path);
	g_free(file->text);
	g_free(file);
}

bool file_lacks_line_end(const struct file *file)
{
	return *file->text && strcmp(file->text, BYTE_ORDER_MARK) &&
	       !strchr("\r\n", file->text[strlen(file->text) - 1]);
}

/* Read a file. A missing one counts as empty, if @parent includes it. */
static struct file *open_file(const char *path, const struct file *parent)
{
	struct file file = { .parent = parent };
	struct stat info;
	gsize len = 0;

	file.exists = !stat(path, &info);
	if (!file.exists && (!parent || errno != ENOENT))
		return NULL;

	if (file.exists && (!S_ISREG(info.st_mode) || info.st_size > SIZE_LIMIT)) {
		errno = S_ISDIR(info.st_mode) ? EISDIR : S_ISREG(info.st_mode) ? EFBIG : EINVAL;
		return NULL;
	}
	if (file.exists && !g_file_get_contents(path, &file.text, &len, NULL))
		return NULL;

	/* Refuse a file that has NUL bytes, as UTF-16 text does. */
	file.text = file.text ?: g_strdup("");
	if (strlen(file.text) != len) {
		g_free(file.text);
		errno = EILSEQ;
		return NULL;
	}
	file.path = g_strdup(path);

	return g_memdup2(&file, sizeof(file));
}

/* Read the file that @line includes, unless it is off the boot partition or closes a loop. */
static struct file *open_included(const GPtrArray *files, const struct line *line)
{
	g_autofree char *folder = g_path_get_dirname(((struct file *)files->pdata[0])->path);
	g_autofree char *path =
		g_canonicalize_filename(line->value + strspn(line->value, "/"), folder);
	int depth = 0;

	for (const struct file *file = line->file; file; file = file->parent)
		if (!strcmp(file->path, path) || ++depth == INCLUDE_DEPTH)
			return NULL;

	if (files->len == FILE_LIMIT || (folder[1] && !path_is_within(path, folder)))
		return NULL;

	return open_file(path, line->file);
}

static bool is_note(const struct line *line, const char *note)
{
	return line && g_str_has_prefix(line->raw, note);
}

static void read_file_lines(struct file *file, GPtrArray *files, GPtrArray *lines)
{
	const struct line *previous = NULL;
	const char *at = file->text;
	unsigned int number = 0;
	struct line *line;

	g_ptr_array_add(files, file);

	/* A byte-order mark is a line of its own, so that it stays if the first line is removed. */
	if (g_str_has_prefix(at, BYTE_ORDER_MARK)) {
		line = line_new(file, "", 0);
		g_free(line->raw);
		line->raw = g_strdup(BYTE_ORDER_MARK);
		g_ptr_array_add(lines, line);
		at += strlen(BYTE_ORDER_MARK);
	}

	for (size_t len; *at; at += len, previous = line) {
		struct file *included = NULL;

		len = strcspn(at, "\r\n");
		len += !strncmp(at + len, "\r\n", 2) ? 2 : !!at[len];
		line = line_new(file, at, len);
		line->number = ++number;
		line->added = is_note(line, ADDED_NOTE) || is_note(line, ENDED_NOTE) ||
			      is_note(previous, ADDED_NOTE);
		g_ptr_array_add(lines, line);

		if (line->value && !strcmp(line->key, "include") && line->value[-1] != '=')
			included = open_included(files, line);
		if (included) {
			line->kind = LINE_INCLUDE;
			read_file_lines(included, files, lines);
		}
	}

	line = line_new(file, "", 0);
	line->kind = LINE_END;
	g_ptr_array_add(lines, line);
}

bool lines_read(const char *path, GPtrArray *files, GPtrArray *lines)
{
	g_autofree char *absolute = g_canonicalize_filename(path, NULL);
	struct file *file = open_file(absolute, NULL);

	if (file)
		read_file_lines(file, files, lines);

	return file;
}
