// SPDX-License-Identifier: GPL-2.0-only
/* The text that a command is given. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands/cli/options.h"
#include "util/file.h"
#include "util/text_input.h"

/* Far more than a screen, even with colour sequences in it. */
#define READ_LIMIT	65536

/* A file may come from an old Mac, and a pipe from a progress meter. */
static bool is_live(const char *path)
{
	struct stat info;

	return !(path && strcmp(path, "-") ? stat(path, &info) : fstat(STDIN_FILENO, &info)) &&
	       !S_ISREG(info.st_mode);
}

void text_input_start(struct text_input *input, char **words)
{
	if (*words && (input->file || input->following))
		usage_error("words cannot go with --file or --follow");

	input->words = words;
	input->converter = (struct converter){
		.name = *words ? "the command line" : input_name(input->file),
		.encoding = input->encoding,
		.live = *words || is_live(input->file),
	};
}

char *text_input_read(struct text_input *input)
{
	g_autoptr(GByteArray) bytes = NULL;

	if (*input->words) {
		g_autofree char *words = g_strjoinv(" ", input->words);

		return convert_all(input->converter, words, strlen(words), true);
	}

	bytes = read_input(open_input(input->file), input->converter.name, READ_LIMIT);

	return convert_all(input->converter, bytes->data, bytes->len, bytes->len <= READ_LIMIT);
}

bool text_input_next(struct text_input *input, int fd, GString *utf8)
{
	char piece[4096];
	ssize_t len = read(fd, piece, sizeof(piece));

	if (len < 0)
		err(EXIT_FAILURE, "%s", input->converter.name);
	convert(&input->converter, piece, len, !len, utf8);

	return len;
}
