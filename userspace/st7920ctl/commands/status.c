// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl status */

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#include "commands/cli/keeper.h"
#include "commands/cli/options.h"
#include "commands/commands.h"
#include "panel/panel.h"
#include "util/file.h"
#include "util/loop.h"
#include "util/match.h"

#define INTERVAL_MS	2000
#define MOST_ROWS	4

/* Others are most likely to reach IPv4, on the interface that has the default route. */
static int rank(const struct ifaddrs *entry, const char *routes, char *text, socklen_t size)
{
	const struct sockaddr_in6 *v6 = (const void *)entry->ifa_addr;
	const struct sockaddr_in *v4 = (const void *)entry->ifa_addr;
	g_autofree char *route = g_strdup_printf("\n%s\t00000000\t", entry->ifa_name);
	int routed = routes && strstr(routes, route) ? 2 : 0;

	if (!v4 || !(entry->ifa_flags & IFF_RUNNING))
		return 0;

	if (v4->sin_family == AF_INET && inet_ntop(AF_INET, &v4->sin_addr, text, size))
		return matches("^127\\.", text)	      ? 0 :
		       matches("^169\\.254\\.", text) ? 1 :
							3 + routed;
	if (v6->sin6_family == AF_INET6 && inet_ntop(AF_INET6, &v6->sin6_addr, text, size))
		return matches("^(::1$|fe80:)", text) ? 0 : 2;

	return 0;
}

static char *address(void)
{
	g_autofree char *routes = read_file("/proc/net", "route");
	char *best = g_strdup("no network"), text[INET6_ADDRSTRLEN];
	struct ifaddrs *entries;
	int best_rank = 0;

	if (getifaddrs(&entries))
		return best;

	for (const struct ifaddrs *entry = entries; entry; entry = entry->ifa_next) {
		int its_rank = rank(entry, routes, text, sizeof(text));

		if (its_rank > best_rank) {
			g_free(best);
			best = g_strdup(text);
			best_rank = its_rank;
		}
	}
	freeifaddrs(entries);

	return best;
}

/* Adds a word to a row: cut short if it has at least @least characters, else not at all. */
static void add(GString *row, int columns, const char *word, long least)
{
	long room = columns - g_utf8_strlen(row->str, -1) - (row->len > 0);
	long len = g_utf8_strlen(word, -1);

	if (len && room >= MIN(len, least))
		g_string_append_printf(row, "%s%.*s", row->len ? " " : "",
				       (int)(g_utf8_offset_to_pointer(word, MIN(len, room)) - word),
				       word);
}

/* Nothing but an address that is too long is left to move, as that keeps the bus busy. */
static void lay_out(GString **rows, int count, int columns)
{
	g_autofree char *sensor = read_file("/sys/class/thermal/thermal_zone0", "temp");
	g_autofree char *heat = NULL, *load = NULL, *host = NULL, *ip = address();
	g_autofree char *averages = read_file("/proc", "loadavg");
	struct utsname system;

	uname(&system);
	host = g_utf8_make_valid(system.nodename, -1);
	heat = sensor ? g_strdup_printf("%ld°C", (strtol(sensor, NULL, 10) + 500) / 1000) :
			g_strdup("");
	load = g_strdup_printf("%s%.1f", count > 2 ? "load " : "",
			       g_ascii_strtod(averages ?: "0", NULL));

	g_string_assign(rows[count > 2], ip);
	if (count > 2)
		add(rows[0], columns, host, 1);
	add(rows[MIN(count - 1, 2)], columns, heat, G_MAXLONG);
	add(rows[count - 1], columns, load, G_MAXLONG);
	if (count <= 2)
		add(rows[count - 1], columns, host, 3);
}

static bool show(const struct panel *panel, bool blank, GError **error)
{
	GString *rows[MOST_ROWS];
	int columns, count;
	bool good = true;

	if (!panel_grid(panel, &columns, &count, error))
		return false;

	for (int i = 0; i < MOST_ROWS; i++)
		rows[i] = g_string_new(NULL);
	if (!blank)
		lay_out(rows, MIN(count, MOST_ROWS), columns);

	for (int i = 0; i < MOST_ROWS; i++) {
		g_autofree char *attribute = g_strdup_printf("line%d", i);
		g_autofree char *shown = panel_read(panel, attribute);

		if (good && shown && strcmp(shown, rows[i]->str))
			good = panel_write(panel, attribute, rows[i]->str, error);
		g_string_free(rows[i], TRUE);
	}

	return good;
}

static bool draw(void *panel, GError **error)
{
	return show(panel, false, error);
}

bool command_status(int argc, char **argv, GError **error)
{
	gboolean once = FALSE;
	const GOptionEntry options[] = {
		{ "once", 0, 0, G_OPTION_ARG_NONE, &once,
		  "Show it once, leave it there, and exit", NULL },
		G_OPTION_ENTRY_NULL
	};
	g_autoptr(Panel) panel = NULL;
	struct keeper keeper = { .draw = draw };

	parse_options(&argc, &argv, options);
	panel = panel_open(panel_option(), error);
	if (!panel || once)
		return panel && draw(panel, error);

	keeper.panel = panel;
	keeper.data = panel;
	loop_catch_signals();
	do {
		if (!keeper_draw(&keeper, error))
			return false;
	} while (loop_wait(NO_FD, INTERVAL_MS, NULL));

	/* An address that nobody keeps up to date would mislead. */
	show(panel, true, NULL);

	return true;
}
