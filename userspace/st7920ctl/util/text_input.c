// SPDX-License-Identifier: GPL-2.0-only
/* Reads the text that a command is given, from its arguments, a file or standard input. */

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "util/file.h"
#include "util/loop.h"
#include "util/text_input.h"

/*
 * Test whether the input is a stream, and not a regular file. A lone CR ends a line in a file from
 * an old Mac, but is a carriage return in a pipe from a progress meter.
 */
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
	input->limit = input->limit ?: TEXT_LIMIT;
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
	bytes = fd < 0 ? NULL : read_input(fd, input->converter.name, input->limit, error);
	if (!bytes)
		return NULL;

	input->cut = bytes->len > (guint)input->limit;

	return convert_all(input->converter, bytes->data, bytes->len, !input->cut, error);
}

char **text_input_lines(struct text_input *input, GError **error)
{
	g_auto(GStrv) lines = g_new0(char *, g_strv_length(input->words) + 1);
	g_autofree char *text = NULL;

	for (int i = 0; input->words[i]; i++) {
		lines[i] = convert_all(input->converter, input->words[i], strlen(input->words[i]),
				       true, error);
		if (!lines[i])
			return NULL;
	}
	if (*lines)
		return g_steal_pointer(&lines);

	text = text_input_read(input, error);
	if (input->cut && text)
		return fail(error, "%s is longer than %d KiB", input->converter.name,
			    input->limit / 1024);

	return text ? g_strsplit(text, "\n", 0) : NULL;
}

bool text_input_follow(struct text_input *input, text_taker take, void *data, GError **error)
{
	g_auto(descriptor) fd = open_input(input->file, error);
	g_autoptr(GString) text = g_string_new(NULL);
	char piece[4096];
	ssize_t len = 1;

	while (len) {
		if (fd < 0 || !loop_wait(fd, NO_TIMEOUT, error))
			return false;

		len = read(fd, piece, sizeof(piece));
		if (len < 0)
			return fail_errno(error, "%s", input->converter.name);
		if (!convert(&input->converter, piece, len, !len, text, error) ||
		    !take(text, !len, data, error))
			return false;

		/* Keep only the start of a line that never ends. */
		if (text->len > TEXT_LIMIT)
			g_string_truncate(text,
					  g_utf8_prev_char(text->str + TEXT_LIMIT) - text->str);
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
