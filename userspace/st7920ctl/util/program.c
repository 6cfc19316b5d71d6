// SPDX-License-Identifier: GPL-2.0-only
/* Runs other programs. */

#include "util/program.h"

bool run_program(const char * const *argv, GError **error)
{
	int status;

	if (g_spawn_sync(NULL, (char **)argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, NULL,
			 &status, error) && g_spawn_check_wait_status(status, error))
		return true;

	g_prefix_error(error, "%s: ", *argv);

	return false;
}
