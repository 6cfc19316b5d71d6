// SPDX-License-Identifier: GPL-2.0-only
/* Lights the backlight from a child process, which restores it even if the command is killed. */

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "commands/cli/backlight_hold.h"
#include "commands/cli/options.h"
#include "panel/backlight.h"

/* In a new child: keep no file but @input, and take none of the signals that end the parent. */
static void detach_from_parent(int input)
{
	sigset_t all;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, NULL);
	setsid();
	dup2(input, STDIN_FILENO);
	closefrom(STDIN_FILENO + 1);
}

struct backlight_hold backlight_hold(void)
{
	g_autoptr(Panel) panel = panel_open(panel_option(), NULL);
	struct backlight_hold hold = { -1, -1 };
	struct backlight backlight;
	int ends[2];

	if (!panel || !backlight_find(&backlight, panel, NULL) || pipe2(ends, O_CLOEXEC))
		return hold;

	hold.child = fork();
	if (!hold.child) {
		detach_from_parent(ends[0]);
		backlight_light_until_eof(&backlight, STDIN_FILENO);
		_exit(EXIT_SUCCESS);
	}

	close(ends[0]);
	hold.pipe = ends[1];

	return hold;
}

void backlight_release(struct backlight_hold hold)
{
	close(hold.pipe);
	if (hold.child > 0)
		waitpid(hold.child, NULL, 0);
}
