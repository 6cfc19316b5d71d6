// SPDX-License-Identifier: GPL-2.0-only
/* Asks the kernel for the computer's name, address, temperature, CPU load and disk use. */

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <stdlib.h>
#include <string.h>
#include <sys/statvfs.h>
#include <sys/utsname.h>

#include "util/file.h"
#include "util/machine.h"
#include "util/match.h"

char *machine_name(void)
{
	struct utsname system;

	uname(&system);

	return g_utf8_make_valid(system.nodename, -1);
}

/*
 * Print an address into @text, and rank it by how likely other computers are to reach it. IPv4 on
 * the interface with the default route is best; 0 is of no use.
 */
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

char *machine_address(void)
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

char *machine_temperature(void)
{
	g_autofree char *sensor = read_file("/sys/class/thermal/thermal_zone0", "temp");

	return sensor ? g_strdup_printf("%ld°C", (strtol(sensor, NULL, 10) + 500) / 1000) :
			g_strdup("");
}

double machine_cpu(void)
{
	enum { IDLE = 3, WAITING, FIELDS = 8 };
	static double all_before, busy_before;
	g_autofree char *stat = read_file("/proc", "stat");
	char *at = stat ? stat + strlen("cpu") : NULL;
	double all = 0, busy = 0, part;

	for (int i = 0; at && i < FIELDS; i++) {
		double ticks = g_ascii_strtod(at, &at);

		all += ticks;
		busy += i == IDLE || i == WAITING ? 0 : ticks;
	}

	part = all > all_before ? (busy - busy_before) / (all - all_before) : 0;
	all_before = all;
	busy_before = busy;

	return CLAMP(part, 0, 1);
}

/* As in df, the blocks that are reserved for root do not count as free. */
double machine_disk(void)
{
	struct statvfs64 disk;
	double used;

	if (statvfs64("/", &disk) || disk.f_blocks == disk.f_bfree)
		return 0;

	used = (double)(disk.f_blocks - disk.f_bfree);

	return used / (used + (double)disk.f_bavail);
}
