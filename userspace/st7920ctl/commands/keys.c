// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl keys: prints a word for each thing that the user does with the knob. */

#include <string.h>

#include "commands/cli/keys.h"
#include "commands/cli/options.h"
#include "commands/commands.h"
#include "util/file.h"
#include "util/loop.h"

static bool print(const char *word, GError **error)
{
	g_autofree char *line = g_strconcat(word, "\n", NULL);

	return write_output("-", line, strlen(line), error);
}

/* Print keys until that fails, or a signal comes. */
static void print_keys(struct keys *keys, int idle_ms, GError **error)
{
	int ms = idle_ms;
	bool working = true;

	while (working) {
		struct key key;

		if (keys_take(keys, ms, &key)) {
			working = print(knob_key_names[key.name].word, error);
			ms = idle_ms;
		} else if (keys_timed_out(keys, ms)) {
			working = print("idle", error);
			ms = NO_TIMEOUT;
		} else {
			working = keys_wait(keys, ms, error);
		}
	}
}

bool command_keys(int argc, char **argv, GError **error)
{
	g_autofree char *idle = NULL;
	g_auto(GStrv) devices = NULL;
	const GOptionEntry options[] = {
		{ "idle", 0, 0, G_OPTION_ARG_STRING, &idle,
		  "Print 'idle' once when nothing has come for so long", "SECONDS" },
		INPUT_OPTION(&devices),
		G_OPTION_ENTRY_NULL
	};
	struct keys keys;
	int idle_ms;

	parse_options(&argc, &argv, options);
	idle_ms = idle ? parse_seconds("--idle", idle) : 0;
	if (!keys_open(&keys, devices, NULL, error))
		return false;

	keys_start(&keys);
	print_keys(&keys, idle_ms ?: NO_TIMEOUT, error);
	keys_close(&keys);

	return false;
}
