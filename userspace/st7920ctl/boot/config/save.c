// SPDX-License-Identifier: GPL-2.0-only
/* Describes a change to config.txt, and writes it so that a power cut leaves a whole file. */

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "boot/config/save.h"

char *edit_text(const struct edit *edit, const struct file *file)
{
	GString *text = g_string_new(NULL);
	const struct line *last = NULL;

	for (guint i = 0; i < edit->lines->len; i++) {
		const struct line *line = edit->lines->pdata[i];

		if (line->file != file || line->kind == LINE_END)
			continue;

		if (last && last->number && !strpbrk(last->raw, "\r\n"))
			g_string_append(text, strchr(line->raw, '\r') ? "\r\n" : "\n");
		g_string_append(text, line->raw);
		last = line;
	}

	/* If setup's note came next and has gone, the line end that it speaks of goes too. */
	if (last && last->number && g_str_has_prefix(file->text, text->str) &&
	    g_str_has_prefix(file->text + text->len, ENDED_NOTE))
		g_string_truncate(text, text->len - (g_str_has_suffix(text->str, "\r\n") ? 2 : 1));

	return g_string_free(text, FALSE);
}

/* The files that change, with the target first. One that is included twice counts once. */
static GPtrArray *changed_files(const struct edit *edit, const struct config *config)
{
	g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
	GPtrArray *changed = g_ptr_array_new();

	for (guint i = 0; i <= config->files->len; i++) {
		const struct file *file = i ? config->files->pdata[i - 1] : config->target;
		g_autofree char *text = edit_text(edit, file);

		if (strcmp(text, file->text) && g_hash_table_add(seen, file->path))
			g_ptr_array_add(changed, (void *)file);
	}

	return changed;
}

static void list_missing(GString *text, char sign, const GPtrArray *lines, GPtrArray *others,
			 const struct file *file)
{
	for (guint i = 0; i < lines->len; i++) {
		const struct line *line = lines->pdata[i];

		if (line->file == file && !g_ptr_array_find(others, line, NULL))
			g_string_append_printf(text, "%c %.*s\n", sign,
					       (int)strcspn(line->raw, "\r\n"), line->raw);
	}
}

char *edit_describe(const struct edit *edit, const struct config *config)
{
	g_autoptr(GPtrArray) changed = changed_files(edit, config);
	GString *text = g_string_new(NULL);

	for (guint i = 0; i < changed->len; i++) {
		const struct file *file = changed->pdata[i];

		g_string_append_printf(text, "\nIn %s:\n", file->path);
		list_missing(text, '-', config->lines, edit->lines, file);
		list_missing(text, '+', edit->lines, config->lines, file);
	}

	return g_string_free(text, FALSE);
}

/* Each file is written whole under another name, and then renamed. */
static bool save_file(const struct file *file, const char *text, GString *done, GError **error)
{
	GFileSetContentsFlags safely = G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE;
	g_autofree char *path = realpath(file->path, NULL) ?: g_strdup(file->path);
	g_autofree char *backup = g_strconcat(path, ".st7920.bak", NULL);
	struct stat info = { .st_mode = 0644 };
	g_autoptr(GError) problem = NULL;

	if ((!stat(path, &info) &&
	     !g_file_set_contents_full(backup, file->text, -1, safely,
				       (int)info.st_mode, &problem)) ||
	    !g_file_set_contents_full(path, text, -1, safely, (int)info.st_mode, &problem))
		return fail(error, "%s; %s is as it was", problem->message, file->path);

	if (file->exists)
		g_string_append_printf(done, "\nDone. The old file is kept as %s.\n", backup);
	else
		g_string_append_printf(done, "\nDone. %s is a new file.\n", path);

	return true;
}

bool edit_save(const struct edit *edit, const struct config *config, GString *done, GError **error)
{
	g_autoptr(GPtrArray) changed = changed_files(edit, config);

	for (guint i = 0; i < changed->len; i++) {
		const struct file *file = changed->pdata[i];
		g_autofree char *folder = g_path_get_dirname(file->path);

		if (access(file->exists ? file->path : folder, W_OK))
			return fail_errno(error, "cannot change %s%s", file->path,
					  geteuid() ? " without sudo" : "");
	}

	for (guint i = 0; i < changed->len; i++) {
		g_autofree char *text = edit_text(edit, changed->pdata[i]);

		if (!save_file(changed->pdata[i], text, done, error))
			return false;
	}

	return true;
}
