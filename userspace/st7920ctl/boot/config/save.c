// SPDX-License-Identifier: GPL-2.0-only
/* Describes a change to config.txt, and writes it so that a power cut leaves a whole file. */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "boot/config/save.h"
#include "util/file.h"
#include "util/loop.h"

#define LOCK_PAUSE_MS	50
#define LOCK_TRIES	200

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

	/*
	 * Setup may have added a newline to the file's last line, and marked that with the comment
	 * ENDED_NOTE. If the edit removes the comment, remove the newline too.
	 */
	if (last && last->number && g_str_has_prefix(file->text, text->str) &&
	    g_str_has_prefix(file->text + text->len, ENDED_NOTE))
		g_string_truncate(text, text->len - (g_str_has_suffix(text->str, "\r\n") ? 2 : 1));

	return g_string_free(text, FALSE);
}

/* Return the files that change, each once. The file for the panel's line comes first. */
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

bool config_lock(const struct config *config, GError **error)
{
	const struct file *top = config->files->pdata[0];
	g_autofree char *folder = g_path_get_dirname(top->path);
	int fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	/*
	 * Lock the folder and not the file, which gets replaced. Where locks do not work,
	 * is_as_it_was_read() still notices another writer.
	 */
	for (int tries = 0; flock(fd, LOCK_EX | LOCK_NB) && errno == EWOULDBLOCK; tries++) {
		if (tries == LOCK_TRIES)
			return fail(error, "another setup is changing %s; finish that one first",
				    top->path);
		if (!loop_wait(NO_FD, LOCK_PAUSE_MS, error))
			return false;
	}

	return true;
}

/* A file that is written whole under a temporary name, and then renamed. */
struct draft {
	char *from, *to;
};

static void drop_draft(void *data)
{
	struct draft *draft = data;

	unlink(draft->from);
	g_free(draft->from);
	g_free(draft->to);
}

static bool write_draft(GArray *drafts, const char *path, const char *text, mode_t mode,
			GError **error)
{
	struct draft draft = { g_strconcat(path, ".st7920.new", NULL), g_strdup(path) };
	g_auto(descriptor) fd = -1;
	ssize_t len = 0;

	g_array_append_val(drafts, draft);
	unlink(draft.from);
	fd = open(draft.from, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
	for (; fd >= 0 && *text && len >= 0; text += MAX(len, 0))
		len = write(fd, text, strlen(text));
	if (fd < 0 || len < 0 || fsync(fd))
		return fail_errno(error, "%s is as it was, because this cannot be written: %s",
				  path, draft.from);

	/* Set the mode whatever the umask is. Failure is no error, as FAT has no modes. */
	fchmod(fd, mode);

	return true;
}

static bool draft_file(GArray *drafts, const struct edit *edit, const struct file *file,
		       GString *done, GError **error)
{
	g_autofree char *path = realpath(file->path, NULL) ?: g_strdup(file->path);
	g_autofree char *backup = g_strconcat(path, ".st7920.bak", NULL);
	g_autofree char *folder = g_path_get_dirname(path), *text = edit_text(edit, file);
	struct stat info = { .st_mode = 0644 };

	if (access(stat(path, &info) ? folder : path, W_OK))
		return fail_errno(error, "cannot change %s%s", file->path,
				  geteuid() ? " without sudo" : "");

	if (file->exists)
		g_string_append_printf(done, "\nDone. The old file is kept as %s.\n", backup);
	else
		g_string_append_printf(done, "\nDone. %s is a new file.\n", path);

	return (!file->exists || write_draft(drafts, backup, file->text, info.st_mode, error)) &&
	       write_draft(drafts, path, text, info.st_mode, error);
}

/*
 * Fail if a file has changed since it was read, as a text editor takes no lock. All files count, as
 * the edit depends on all of them.
 */
static bool is_as_it_was_read(const struct config *config, GError **error)
{
	for (guint i = 0; i < config->files->len; i++) {
		const struct file *file = config->files->pdata[i];
		g_autofree char *now = NULL;
		gsize len = 0;

		if (g_file_get_contents(file->path, &now, &len, NULL) != file->exists ||
		    len != strlen(file->text) || strcmp(now ?: "", file->text))
			return fail(error,
				    "%s has been changed meanwhile, so nothing was written; %s",
				    file->path, "run setup again");
	}

	return true;
}

static bool save_files(const struct edit *edit, const struct config *config, GString *done,
		       GError **error)
{
	g_autoptr(GArray) drafts = g_array_new(FALSE, FALSE, sizeof(struct draft));
	g_autoptr(GPtrArray) changed = changed_files(edit, config);

	g_array_set_clear_func(drafts, drop_draft);
	for (guint i = 0; i < changed->len; i++)
		if (!draft_file(drafts, edit, changed->pdata[i], done, error))
			return false;

	/* Check for another writer's changes after the slow writes, just before renaming. */
	if (!is_as_it_was_read(config, error))
		return false;

	for (guint i = 0; i < drafts->len; i++) {
		const struct draft *draft = &g_array_index(drafts, struct draft, i);

		if (rename(draft->from, draft->to))
			return fail_errno(error, "cannot replace %s", draft->to);
	}

	for (guint i = 0; i < drafts->len; i++) {
		g_autofree char *folder =
			g_path_get_dirname(g_array_index(drafts, struct draft, i).to);
		g_auto(descriptor) fd = open(folder, O_RDONLY | O_CLOEXEC);

		fsync(fd);
	}

	return true;
}

char *edit_save(const struct edit *edit, const struct config *config, GError **error)
{
	GString *done = g_string_new(NULL);
	sigset_t all, before;
	bool saved;

	/* Block signals, so that none leaves a temporary file behind. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	saved = save_files(edit, config, done, error);
	sigprocmask(SIG_SETMASK, &before, NULL);

	return g_string_free(done, !saved);
}
