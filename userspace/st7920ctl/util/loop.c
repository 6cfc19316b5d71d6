// SPDX-License-Identifier: GPL-2.0-only
/* The one way to wait: for input, for time and for signals. */

#include <glib-unix.h>
#include <signal.h>

#include "util/loop.h"

static GMainContext *context;
static _Atomic int caught;

static void note_signal(int number)
{
	caught = number;
	g_main_context_wakeup(context);
}

/* g_unix_signal_add() will not do: it sets SA_RESTART, so a write to a hung bus would restart. */
void loop_catch_signals(void)
{
	static const int endings[] = { SIGINT, SIGQUIT, SIGTERM, SIGHUP, SIGPIPE };
	struct sigaction before, action = { .sa_handler = note_signal };

	context = g_main_context_default();
	for (size_t i = 0; i < G_N_ELEMENTS(endings); i++)
		if (!sigaction(endings[i], NULL, &before) && before.sa_handler != SIG_IGN)
			sigaction(endings[i], &action, NULL);
}

int loop_signal(void)
{
	return caught;
}

bool loop_until(const bool *done, GError **error)
{
	while (!caught && !*done)
		g_main_context_iteration(NULL, TRUE);

	return !caught || fail_as(error, CTL_INTERRUPTED, "interrupted");
}

static gboolean set_done(void *done)
{
	*(bool *)done = true;

	return G_SOURCE_CONTINUE;
}

static gboolean set_readable(int fd, GIOCondition condition, void *done)
{
	(void)fd;
	(void)condition;

	return set_done(done);
}

bool loop_wait(int fd, int ms, GError **error)
{
	bool done = false;
	guint input = fd == NO_FD ? 0 : g_unix_fd_add(fd, G_IO_IN, set_readable, &done);
	guint timer = ms == NO_TIMEOUT ? 0 : g_timeout_add(ms, set_done, &done);
	bool whole = loop_until(&done, error);

	g_clear_handle_id(&input, g_source_remove);
	g_clear_handle_id(&timer, g_source_remove);

	return whole;
}
