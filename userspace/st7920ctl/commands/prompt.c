// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl prompt: lets the user write a line with a knob or keys, and prints it. */

#include <err.h>
#include <string.h>

#include "commands/cli/dialog.h"
#include "commands/cli/options.h"
#include "commands/commands.h"
#include "compose/prompt.h"
#include "util/file.h"

struct writing {
	struct prompt prompt;
	const struct dialog *dialog;
	char *characters;	/* from --characters, or NULL */
	bool turned;		/* the mark has moved since a letter was last typed */
};

static GPtrArray *describe(void *data, const char *title, struct composer *composer, GError **error)
{
	struct writing *writing = data;
	GPtrArray *rows;

	if (!writing->dialog->refused)
		return prompt_rows(&writing->prompt, title, composer, error);

	/* On a small display, the text could push out the title that says so. */
	rows = rows_new();
	rows_add(rows, ROW_TITLE, title);

	return rows;
}

static bool turn(void *data, struct key key, GError **error)
{
	struct writing *writing = data;
	struct keyboard *keyboard = &writing->prompt.keyboard;
	int count = (int)keyboard->keys->len;

	(void)error;
	keyboard->marked = (keyboard->marked + dialog_step(key) + count) % count;
	writing->turned = true;

	return true;
}

static void delete_last(GString *text)
{
	if (text->len)
		g_string_truncate(text, g_utf8_prev_char(text->str + text->len) - text->str);
}

static bool write_key(void *data, struct key key)
{
	struct writing *writing = data;
	struct keyboard *keyboard = &writing->prompt.keyboard;
	GString *text = writing->prompt.text;
	gunichar c = key.letter ?: keyboard_key(keyboard, keyboard->marked);

	if (key.letter)
		writing->turned = false;
	else if (c == KEYBOARD_DONE || (key.on_terminal && !writing->turned))
		return true;

	if (c == KEYBOARD_NEXT_PAGE)
		keyboard_turn_page(keyboard);
	else if (c == KEYBOARD_DELETE)
		delete_last(text);
	else if (!writing->characters || keyboard_has(keyboard, c))
		g_string_append_unichar(text, c);
	else
		warnx("warning: that letter is not among those of --characters");

	return false;
}

/* Convert an argument to UTF-8, in place. It must have nothing that the display could not show. */
static bool convert_line(const char *name, char **text, GError **error)
{
	if (!dialog_convert_option(name, text, error))
		return false;
	if (*text && g_regex_match_simple("\\p{Cc}", *text, 0, 0))
		return fail(error, "%s has a line end, a tab or another control character", name);

	return true;
}

bool command_prompt(int argc, char **argv, GError **error)
{
	g_autofree char *start = NULL, *line = NULL;
	struct writing writing = { 0 };
	struct dialog dialog = {
		.describe = describe, .turn = turn, .write = write_key, .data = &writing,
	};
	const GOptionEntry options[] = {
		{ "characters", 'c', 0, G_OPTION_ARG_FILENAME, &writing.characters,
		  "Offer these, and not all of ASCII", "SET" },
		TITLE_OPTION(dialog),
		TIMEOUT_OPTION(dialog),
		INPUT_OPTION(&dialog.devices),
		G_OPTION_ENTRY_NULL
	};

	parse_options(&argc, &argv, options);
	if (argc > 2)
		usage_error("give one text to start from, in quotes if it has spaces");

	start = g_strdup(argc > 1 ? argv[1] : "");
	if (!dialog_open(&dialog, error) || !convert_line("the text", &start, error) ||
	    !convert_line("--characters", &writing.characters, error))
		return false;

	writing.dialog = &dialog;
	writing.prompt.text = g_string_new(start);
	writing.prompt.keyboard = keyboard_new(writing.characters);
	if (!writing.prompt.keyboard.on_page)
		usage_error("--characters needs at least one that is not a space");
	if (!dialog_run(&dialog, error))
		return false;

	line = g_strconcat(writing.prompt.text->str, "\n", NULL);

	return write_output("-", line, strlen(line), error);
}
