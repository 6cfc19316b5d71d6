// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl banner */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "commands/cli/options.h"
#include "commands/commands.h"
#include "panel/canvas.h"
#include "picture/banner.h"
#include "util/file.h"
#include "util/text_input.h"

#define LINE_LIMIT	65536

static enum alignment parse_alignment(const char *word)
{
	if (!word || !strcmp(word, "centre") || !strcmp(word, "center"))
		return ALIGN_CENTRE;
	if (strcmp(word, "left") && strcmp(word, "right"))
		usage_error("--align must be left, centre or right, not '%s'", word);

	return strcmp(word, "left") ? ALIGN_RIGHT : ALIGN_LEFT;
}

/* If the text cannot be drawn, says why and changes nothing. An empty one clears the display. */
static bool show_text(const struct canvas *canvas, struct banner *banner, const char *text)
{
	g_autofree char *why = NULL;
	g_autofree struct bitmap *bitmap = banner_draw(banner, text, &why);

	if (bitmap)
		canvas_draw(canvas, bitmap);
	else
		warnx("%s", why);

	return bitmap;
}

static G_NORETURN void refuse_nothing(const struct text_input *input)
{
	errx(EXIT_FAILURE, "there is no text to show: %s is empty; %s", input->converter.name,
	     "to clear the display, run 'st7920ctl clear'");
}

/* A line that cannot be shown does not end a long run. Of lines that come together, the last. */
static bool follow_lines(const struct canvas *canvas, struct banner *banner,
			 struct text_input *input)
{
	g_autoptr(GString) text = g_string_new(NULL);
	int fd = open_input(input->file);
	bool more, any = false, good = true;

	do {
		g_auto(GStrv) lines = NULL;
		guint count;

		more = text_input_next(input, fd, text);
		if (!more && text->len)
			g_string_append_c(text, '\n');
		if (!text->len)
			continue;

		lines = g_strsplit(text->str, "\n", 0);
		count = g_strv_length(lines) - 1;
		g_string_assign(text, lines[count]);
		g_string_truncate(text, LINE_LIMIT);

		while (count--) {
			g_autofree char *composed = compose(lines[count]);
			g_autofree char *tidy = banner_tidy(composed);

			any = true;
			if (show_text(canvas, banner, tidy))
				break;
			good = false;
		}
	} while (more);

	if (!any)
		refuse_nothing(input);

	return good;
}

int command_banner(int argc, char **argv)
{
	g_autofree char *font = NULL, *align = NULL;
	struct text_input input = { 0 };
	struct canvas canvas = { 0 };
	const GOptionEntry options[] = {
		FILE_OPTION(input),
		{ "font", 0, 0, G_OPTION_ARG_FILENAME, &font,
		  "The font, and perhaps its size in pixels, such as 'Serif Bold 20'",
		  "DESCRIPTION" },
		{ "align", 'a', 0, G_OPTION_ARG_STRING, &align,
		  "Where the lines go; centre by default", "left|centre|right" },
		{ "follow", 'F', 0, G_OPTION_ARG_NONE, &input.following,
		  "Show each new line of a pipe in place of the last", NULL },
		ENCODING_OPTION(&input.encoding),
		SIZE_OPTION(canvas),
		OUTPUT_OPTION(canvas),
		G_OPTION_ENTRY_NULL
	};
	enum alignment alignment;
	struct banner *banner;
	bool good;

	parse_options(&argc, &argv, options);
	alignment = parse_alignment(align);
	text_input_start(&input, argv + 1);
	canvas_open(&canvas);
	banner = banner_new(canvas.width, canvas.height, font, alignment);

	/* Each state of a progress meter is a line of its own. */
	input.converter.live = false;
	if (input.following) {
		good = follow_lines(&canvas, banner, &input);
	} else {
		g_autofree char *text = text_input_read(&input);
		g_autofree char *tidy = banner_tidy(text);

		if (!*tidy)
			refuse_nothing(&input);
		good = show_text(&canvas, banner, tidy);
	}
	canvas_finish(&canvas);

	return good ? EXIT_SUCCESS : EXIT_FAILURE;
}
