// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl menu: lets the user choose an item with a knob or keys. */

#include <string.h>

#include "commands/cli/dialog.h"
#include "commands/cli/options.h"
#include "commands/commands.h"
#include "compose/menu.h"
#include "util/file.h"
#include "util/text_input.h"

#define MOST_INPUT	(4 << 20)

static GPtrArray *describe(void *data, const char *title, struct composer *composer, GError **error)
{
	struct menu *menu = data;

	(void)error;
	menu->title = title;

	return menu_rows(menu, composer);
}

static bool turn(void *data, struct key key, GError **error)
{
	struct menu *menu = data;

	(void)error;
	menu->selected += dialog_step(key);
	if (menu->wraps)
		menu->selected = (menu->selected + menu->count) % menu->count;
	menu->selected = CLAMP(menu->selected, 0, menu->count - 1);

	return true;
}

/* Take the menu's items from @words or, if there are none, from the non-empty lines of stdin. */
static bool read_items(struct menu *menu, char **words, GError **error)
{
	struct text_input input = { .limit = MOST_INPUT };

	if (!text_input_start(&input, words, error))
		return false;

	menu->items = text_input_lines(&input, error);
	for (int i = 0; menu->items && menu->items[i]; i++)
		if (*words || *menu->items[i])
			menu->items[menu->count++] = menu->items[i];

	return menu->items && (menu->count || fail(error, "there are no items to choose from"));
}

bool command_menu(int argc, char **argv, GError **error)
{
	g_autofree char *selected = NULL, *line = NULL;
	gboolean by_index = FALSE;
	struct menu menu = { 0 };
	struct dialog dialog = { .describe = describe, .turn = turn, .data = &menu };
	const GOptionEntry options[] = {
		{ "selected", 's', 0, G_OPTION_ARG_STRING, &selected,
		  "Start at item N; the first is 0", "N" },
		{ "index", 0, 0, G_OPTION_ARG_NONE, &by_index,
		  "Print the item's number, and not its text", NULL },
		WRAP_OPTION(&menu.wraps),
		TITLE_OPTION(dialog),
		TIMEOUT_OPTION(dialog),
		INPUT_OPTION(&dialog.devices),
		G_OPTION_ENTRY_NULL
	};

	parse_options(&argc, &argv, options);
	if (!dialog_open(&dialog, error) || !read_items(&menu, argv + 1, error))
		return false;

	menu.selected = selected ? parse_number("--selected", selected, 0, menu.count - 1) : 0;
	if (!dialog_run(&dialog, error))
		return false;

	/* Print the chosen item's index, or its text as given, so a script can compare it. */
	if (by_index)
		line = g_strdup_printf("%d\n", menu.selected);
	else
		line = g_strconcat((argc > 1 ? argv + 1 : menu.items)[menu.selected], "\n", NULL);

	return write_output("-", line, strlen(line), error);
}
