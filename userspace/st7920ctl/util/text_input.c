// SPDX-License-Identifier: GPL-2.0-only
/* The text that a command is given. */

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "util/file.h"
#include "util/loop.h"
#include "util/text_input.h"

/* A file may come from an old Mac, and a pipe from a progress meter. */
static bool is_live(const char *path)
{
	struct stat info;

	return !(path && strcmp(path, "-") ? stat(path, &info) : fstat(STDIN_FILENO, &info)) &&
	       !S_ISREG(info.st_mode);
}

bool text_input_start(struct text_input *input, char **words, GError **error)
{
	if (*words && (input->file || input->following))
		return fail_as(error, CTL_USAGE, "words cannot go with --file or --follow");

	input->words = words;
	input->converter = (struct converter){
		.name = *words ? "the command line" : input_name(input->file),
		.encoding = input->encoding,
		.live = *words || is_live(input->file),
		.lenient = input->following,
	};

	return true;
}

char *text_input_read(struct text_input *input, GError **error)
{
	g_autoptr(GByteArray) bytes = NULL;
	g_auto(descriptor) fd = -1;

	if (*input->words) {
		g_autofree char *words = g_strjoinv(" ", input->words);

		return convert_all(input->converter, words, strlen(words), true, error);
	}

	fd = open_input(input->file, error);
	bytes = fd < 0 ? NULL : read_input(fd, input->converter.name, TEXT_LIMIT, error);
	if (!bytes)
		return NULL;

	return convert_all(input->converter, bytes->data, bytes->len, bytes->len <= TEXT_LIMIT,
			   error);
}

bool text_input_follow(struct text_input *input, text_taker take, void *data, GError **error)
{
	g_auto(descriptor) fd = open_input(input->file, error);
	g_autoptr(GString) text = g_string_new(NULL);
	char piece[4096];
	ssize_t len = 1;

	while (len) {
		if (fd < 0 || !loop_wait(fd, FOR_EVER, error))
			return false;

		len = read(fd, piece, sizeof(piece));
		if (len < 0)
			return fail_errno(error, "%s", input->converter.name);
		if (!convert(&input->converter, piece, len, !len, text, error) ||
		    !take(text, !len, data, error))
			return false;

		/* Of a line that never ends, the start. */
		if (text->len > TEXT_LIMIT)
			g_string_truncate(text, g_utf8_prev_char(text->str + TEXT_LIMIT) - text->str);
	}

	return true;
}

char *take_line(GString *text, bool last)
{
	size_t len = strcspn(text->str, "\n");
	char *line;

	if (!text->len || (len == text->len && !last))
		return NULL;

	line = g_strndup(text->str, len);
	g_string_erase(text, 0, (gssize)MIN(len + 1, text->len));

	return line;
}
