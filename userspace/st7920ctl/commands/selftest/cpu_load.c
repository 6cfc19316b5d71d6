// SPDX-License-Identifier: GPL-2.0-only
/* Loads the CPU, which brings the SPI clock to its full speed. */

#include <glib.h>
#include <sys/resource.h>
#include <unistd.h>

#include "commands/cli/ask.h"
#include "commands/selftest/cpu_load.h"

/* How long to wait for the CPU to speed up. Its governor checks the load ten times a second. */
#define WARM_UP_MS	300
#define NICEST		19

static GThread *thread;
static int running;

static void *spin(void *unused)
{
	/* Take the lowest priority: on a single core, slowing the driver would hide a fault. */
	setpriority(PRIO_PROCESS, gettid(), NICEST);
	while (g_atomic_int_get(&running))
		;

	return unused;
}

void keep_a_core_busy(void)
{
	g_atomic_int_set(&running, 1);
	thread = g_thread_new("busy", spin, NULL);
	pause_ms(WARM_UP_MS);
}

void let_the_core_rest(void)
{
	g_atomic_int_set(&running, 0);
	g_thread_join(thread);
}
