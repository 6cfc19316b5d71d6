// SPDX-License-Identifier: GPL-2.0-only
/* Asks the kernel how much memory is left: to the computer, to our cgroup and to this process. */

#include <math.h>
#include <string.h>
#include <sys/resource.h>

#include "util/file.h"
#include "util/memory.h"

#define CGROUPS	"/sys/fs/cgroup"

static double number_after(const char *text, const char *name)
{
	const char *at = text ? strstr(text, name) : NULL;

	return at ? g_ascii_strtod(at + strlen(name), NULL) : 0;
}

static double left_by_rlimit(int resource, double used_kib)
{
	struct rlimit64 limit;

	if (getrlimit64(resource, &limit) || limit.rlim_cur == RLIM64_INFINITY)
		return INFINITY;

	return (double)limit.rlim_cur - 1024 * used_kib;
}

/* Read a cgroup's limit in bytes. Its file holds "max" if there is no limit. */
static double cgroup_limit(const char *folder, const char *name)
{
	g_autofree char *text = read_file(folder, name);

	return text && g_ascii_isdigit(*text) ? g_ascii_strtod(text, NULL) : INFINITY;
}

/* A limit such as a service's MemoryMax= may be on our cgroup, or on any above it. */
static double left_by_cgroups(double free_swap)
{
	g_autofree char *groups = read_file("/proc/self", "cgroup"), *folder = NULL;
	const char *own = groups ? strstr(groups, "0::/") : NULL;
	double left = INFINITY;

	if (!own)
		return left;

	folder = g_strconcat(CGROUPS, own + strlen("0::"), NULL);
	while (g_str_has_prefix(folder, CGROUPS)) {
		g_autofree char *stat = read_file(folder, "memory.stat");
		double limit = cgroup_limit(folder, "memory.max");
		double swap = cgroup_limit(folder, "memory.swap.max");

		left = MIN(left, limit + MIN(swap, free_swap) - number_after(stat, "anon "));
		*strrchr(folder, '/') = '\0';
	}

	return left;
}

double memory_spare(void)
{
	g_autofree char *info = read_file("/proc", "meminfo");
	g_autofree char *status = read_file("/proc/self", "status");
	double free_swap = 1024 * number_after(info, "SwapFree:");
	double spare = info ? 1024 * number_after(info, "MemAvailable:") + free_swap : INFINITY;
	const double others[] = {
		left_by_cgroups(free_swap),
		left_by_rlimit(RLIMIT_AS, number_after(status, "VmSize:")),
		left_by_rlimit(RLIMIT_DATA, number_after(status, "VmData:")),
		/* The usable address space, which runs out first in a 32-bit program. */
		(double)G_MAXSIZE * 3 / 4,
	};

	for (size_t i = 0; i < G_N_ELEMENTS(others); i++)
		spare = MIN(spare, others[i]);

	return MAX(spare, 0);
}

double memory_in_use(void)
{
	g_autofree char *info = read_file("/proc", "meminfo");
	double total = number_after(info, "MemTotal:");

	return total ? 1 - number_after(info, "MemAvailable:") / total : 0;
}
