// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl text */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "encoding.h"
#include "panel.h"

/* Far more than a screen, even with colour sequences in it. */
#define READ_LIMIT	65536

/* A tab can take four of the 256 characters of a row. */
#define FOLLOW_CHARS	256
#define TAB_CHARS	4

static void write_row(const char *panel, int row, const char *text)
{
	g_autofree char *attribute = g_strdup_printf("line%d", row);

	panel_write(panel, attribute, text);
}

static void show_text(const char *panel, int row, char *text)
{
	size_t len = strlen(text);

	while (len && text[len - 1] == '\n')
		text[--len] = '\0';

	if (row < 0)
		panel_write(panel, "text", text);
	else if (strchr(text, '\n'))
		errx(EXIT_FAILURE, "--line takes one line of text; leave it out to show several");
	else
		write_row(panel, row, text);
}

static char *cut_to_a_row(const char *line)
{
	char *text = compose(line), *end = text;

	for (int room = FOLLOW_CHARS; *end; end = g_utf8_next_char(end)) {
		room -= *end == '\t' ? TAB_CHARS : 1;
		if (room < 0)
			break;
	}
	*end = '\0';

	return text;
}

/* Keeps the last lines on the panel, a row each, until the input ends. */
static void follow(const char *panel, int row, const char *path, const char *encoding)
{
	struct converter converter = { .name = input_name(path), .encoding = encoding };
	g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);
	guint rows = row < 0 ? panel_number(panel, "rows") : 1;
	g_autoptr(GString) text = g_string_new(NULL);
	int fd = open_input(path);
	ssize_t len;

	do {
		char piece[4096], *end;

		len = read(fd, piece, sizeof(piece));
		if (len < 0)
			err(EXIT_FAILURE, "%s", converter.name);

		convert(&converter, piece, len, !len, text);
		if (!len && text->len)
			g_string_append_c(text, '\n');
		if (!strchr(text->str, '\n')) {
			g_string_truncate(text, READ_LIMIT);
			continue;
		}

		while ((end = strchr(text->str, '\n'))) {
			*end = '\0';
			g_ptr_array_add(lines, cut_to_a_row(text->str));
			g_string_erase(text, 0, end + 1 - text->str);
			if (lines->len > rows)
				g_ptr_array_remove_index(lines, 0);
		}

		for (guint i = 0; i < rows; i++)
			write_row(panel, MAX(row, 0) + (int)i,
				  i < lines->len ? lines->pdata[i] : "");
	} while (len);
}

int command_text(int argc, char **argv)
{
	g_autofree char *file = NULL, *line = NULL, *encoding = NULL, *text = NULL;
	gboolean following = FALSE;
	const GOptionEntry options[] = {
		{ "file", 'f', 0, G_OPTION_ARG_FILENAME, &file, "Read the text from FILE", "FILE" },
		{ "line", 'l', 0, G_OPTION_ARG_STRING, &line, "Change only row N, from 0", "N" },
		{ "follow", 'F', 0, G_OPTION_ARG_NONE, &following,
		  "Keep showing the last lines of a pipe", NULL },
		ENCODING_OPTION(&encoding),
		G_OPTION_ENTRY_NULL
	};
	const char *panel;
	int row = -1;

	parse_options(&argc, &argv, options);
	if (argc > 1 && (file || following))
		usage_error("words cannot go with --file or --follow");

	panel = panel_choose();
	if (line)
		row = parse_number("--line", line, 0, panel_number(panel, "rows") - 1);

	if (following) {
		follow(panel, row, file, encoding);
		return EXIT_SUCCESS;
	}

	if (argc > 1) {
		g_autofree char *words = g_strjoinv(" ", argv + 1);

		text = convert_all("the arguments", encoding, words, strlen(words), true);
	} else {
		g_autoptr(GByteArray) bytes = read_input(file, READ_LIMIT);

		text = convert_all(input_name(file), encoding, bytes->data, bytes->len,
				   bytes->len <= READ_LIMIT);
	}
	show_text(panel, row, text);

	return EXIT_SUCCESS;
}
