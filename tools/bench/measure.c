// SPDX-License-Identifier: GPL-2.0-only
/* Times one update, and prints it. */

#include "measure.h"

struct sim_state before;
int64_t start;

void start_clock(void)
{
	before = *state();
	start = now_ns();
}

/* Looking costs CPU time, so this sleeps through the whole update and asks the chip afterwards. */
struct result finish(int64_t wait_ns)
{
	struct result result = { };

	sleep_ns(wait_ns);
	result.cpu_ms = (double)(state()->cpu_ns - before.cpu_ns) / MS;
	result.bytes = state()->bytes - before.bytes;
	result.ms = state()->changed_ns > (uint64_t)start ?
		    (double)(state()->changed_ns - start) / MS : 0;

	return result;
}

void keep_worst(struct result *worst, struct result result)
{
	worst->ms = result.ms > worst->ms ? result.ms : worst->ms;
	worst->cpu_ms = result.cpu_ms > worst->cpu_ms ? result.cpu_ms : worst->cpu_ms;
	worst->bytes = result.bytes > worst->bytes ? result.bytes : worst->bytes;
}

void print_heading(void)
{
	printf("| %-44s | %-8s | %-7s | %7s | %5s | %6s | %5s |\n", "Workload", "Driver", "Glass",
	       "ms", "Bytes", "CPU ms", "Floor");
	puts("|---|---|---|--:|--:|--:|--:|");
}

void print(const char *name, const char *driver, struct result result, double floor)
{
	printf("| %-44s | %-8s | %-7s | %7s | %5u | %6.2f | %5s |\n", name, driver,
	       result.right ? "right" : "garbled", result.right ? format("%.2f", result.ms) : "-",
	       result.bytes, result.cpu_ms, floor ? format("%.2f", floor) : "");
}
