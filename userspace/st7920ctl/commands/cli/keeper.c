// SPDX-License-Identifier: GPL-2.0-only
/* Outlives an unplugged panel and a bad byte, and says once what has happened. */

#include <err.h>
#include <glib-unix.h>

#include "commands/cli/keeper.h"

#define RETRY_MS	1000

static gboolean try_again(void *data)
{
	struct keeper *keeper = data;

	keeper->retry = 0;
	keeper_draw(keeper, NULL);

	return G_SOURCE_REMOVE;
}

/* A panel that comes back is blank, and the next input may be hours away. */
static gboolean hear_news(int watch, GIOCondition condition, void *data)
{
	struct keeper *keeper = data;

	(void)condition;
	if (panel_is_news(keeper->panel, watch))
		keeper_draw(keeper, NULL);

	return G_SOURCE_CONTINUE;
}

static void start_watching(struct keeper *keeper)
{
	int watch = panel_watch();

	if (watch >= 0)
		g_unix_fd_add(watch, G_IO_IN, hear_news, keeper);
}

bool keeper_draw(struct keeper *keeper, GError **error)
{
	struct panel *panel = keeper->panel;
	g_autoptr(GError) problem = NULL;
	bool first = !keeper->started, drawn;

	if (!panel)
		return keeper->draw(keeper->data, error);

	if (first)
		start_watching(keeper);
	keeper->started = true;
	if (panel_is_bound(panel) || panel_find_again(panel))
		drawn = keeper->draw(keeper->data, &problem);
	else
		drawn = fail(&problem, "%s is gone", panel->name);

	if (!drawn && first && panel_is_bound(panel)) {
		g_propagate_error(error, g_steal_pointer(&problem));
		return false;
	}

	if (drawn && keeper->troubled)
		warnx("%s works again", panel->name);
	else if (!drawn && !keeper->troubled)
		warnx("%s; waiting for the panel", problem->message);
	keeper->troubled = !drawn;
	if (!drawn && !keeper->retry)
		keeper->retry = g_timeout_add(RETRY_MS, try_again, keeper);

	return true;
}

struct following {
	struct keeper *keeper;
	const struct converter *converter;
	bool (*take)(void *data, GString *text, bool last);
	void *data;
	bool complained;
};

static bool take_and_draw(GString *text, bool last, void *data, GError **error)
{
	struct following *following = data;
	const GError *complaint = following->converter->complaint;

	if (complaint && !following->complained)
		warnx("%s. Such bytes show as a mark.", complaint->message);
	following->complained = complaint;

	return !following->take(following->data, text, last) ||
	       keeper_draw(following->keeper, error);
}

bool keeper_follow(struct keeper *keeper, struct text_input *input,
		   bool (*take)(void *data, GString *text, bool last), void *data, GError **error)
{
	struct following following = { keeper, &input->converter, take, data, false };

	if (!text_input_follow(input, take_and_draw, &following, error))
		return false;
	if (!keeper->troubled)
		return true;

	/* The last output has to show, or the command has failed. */
	panel_find_again(keeper->panel);

	return keeper->draw(keeper->data, error);
}
