// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl menu: lets the user choose an item with a knob or keys. */

#include <string.h>

#include "commands/cli/keys.h"
#include "commands/cli/options.h"
#include "commands/cli/output.h"
#include "commands/commands.h"
#include "compose/menu.h"
#include "panel/window.h"
#include "util/file.h"
#include "util/loop.h"

/* Nothing is moved or chosen unseen, but the user can always leave. */
static enum knob_key wait_for_key(const struct output *output, struct keys *keys, int timeout_ms,
				  GError **error)
{
	enum knob_key key;

	do
		key = keys_wait(keys, timeout_ms, error);
	while (key != KNOB_NONE && key != KNOB_ESCAPE && !window_is_seen(output->panel));

	return key;
}

static bool choose(struct menu *menu, struct keys *keys, int timeout_ms, GError **error)
{
	struct output output = { .lasting = true, .windowed = true };
	enum knob_key key;

	/* So that the terminal gets its settings back. */
	loop_catch_signals();
	if (!output_open_rows(&output, error))
		return false;

	do {
		g_autoptr(GPtrArray) rows = menu_rows(menu, output.composer);

		if (!output_take_rows(&output, rows, error) || !output_draw(&output, error))
			return false;

		key = wait_for_key(&output, keys, timeout_ms, error);
		menu->selected += (key == KNOB_DOWN) - (key == KNOB_UP);
		menu->selected = CLAMP(menu->selected, 0, menu->count - 1);
	} while (key == KNOB_UP || key == KNOB_DOWN);

	return key == KNOB_ENTER;
}

/* Leaves out empty lines. A word is printed as it was given, so that a script can compare it. */
static bool read_items(struct menu *menu, char **words, GError **error)
{
	struct text_input input = { 0 };

	menu->items = text_input_start(&input, words, error) ? text_input_lines(&input, error) :
							       NULL;
	for (int i = 0; menu->items && menu->items[i]; i++)
		if (*words || *menu->items[i])
			menu->items[menu->count++] = menu->items[i];

	return menu->items && (menu->count || fail(error, "there are no items to choose from"));
}

bool command_menu(int argc, char **argv, GError **error)
{
	g_autofree char *title = NULL, *selected = NULL, *timeout = NULL, *heading = NULL,
			*line = NULL;
	g_auto(GStrv) devices = NULL;
	const GOptionEntry options[] = {
		{ "title", 't', 0, G_OPTION_ARG_FILENAME, &title, "A heading", "TEXT" },
		{ "selected", 's', 0, G_OPTION_ARG_STRING, &selected,
		  "Start at item N; the first is 0", "N" },
		{ "timeout", 0, 0, G_OPTION_ARG_STRING, &timeout,
		  "Give up when nothing is touched for so long", "SECONDS" },
		{ "input", 'i', 0, G_OPTION_ARG_FILENAME_ARRAY, &devices,
		  "Read this input device; may be repeated", "DEVICE" },
		G_OPTION_ENTRY_NULL
	};
	struct menu menu = { 0 };
	struct keys keys;
	int timeout_ms;
	bool chosen;

	parse_options(&argc, &argv, options);
	timeout_ms = (timeout ? parse_seconds("--timeout", timeout) : 0) ?: NO_TIMEOUT;
	heading = title ? convert_all((struct converter){ .name = "--title" }, title, strlen(title),
				      true, error) :
			  NULL;
	if ((title && !heading) || !read_items(&menu, argv + 1, error))
		return false;

	menu.title = heading;
	menu.selected = selected ? parse_number("--selected", selected, 0, menu.count - 1) : 0;
	chosen = keys_open(&keys, devices, error) && choose(&menu, &keys, timeout_ms, error);
	keys_close(&keys);
	line = g_strconcat(argc > 1 ? argv[1 + menu.selected] : menu.items[menu.selected], "\n",
			   NULL);

	return chosen && write_output("-", line, strlen(line), error);
}
