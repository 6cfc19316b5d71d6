// SPDX-License-Identifier: GPL-2.0-only
/*
 * The host's clocks: the clock source "st7920-sim-1mhz", which ticks as a Pi Zero's
 * does, and a core clock that falls while the CPU is idle, as it does up to the Pi 4.
 */

#include <linux/clocksource.h>
#include <linux/kernel_stat.h>
#include <linux/timekeeping.h>
#include <linux/workqueue.h>

#include <asm/arch_timer.h>

#include "sim.h"

#define GOVERNOR_MS	20

static bool sim_coarse, sim_loaded;
static u32 sim_count_ns;
static DEFINE_PER_CPU(u64, sim_read_ns);	/* when the kernel last read the clock */

static u64 sim_counter_ns(void)
{
	return __arch_counter_get_cntvct() * sim_count_ns;
}

static u64 sim_clock_read(struct clocksource *source)
{
	u64 now = sim_counter_ns();

	this_cpu_write(sim_read_ns, now);

	return now / NSEC_PER_USEC;
}

static int sim_clock_enable(struct clocksource *source)
{
	WRITE_ONCE(sim_coarse, true);

	return 0;
}

static void sim_clock_disable(struct clocksource *source)
{
	WRITE_ONCE(sim_coarse, false);
}

static struct clocksource sim_clocksource = {
	.name = "st7920-sim-1mhz",
	.rating = 1,
	.read = sim_clock_read,
	.enable = sim_clock_enable,
	.disable = sim_clock_disable,
	.mask = CLOCKSOURCE_MASK(32),
	.flags = CLOCK_SOURCE_IS_CONTINUOUS,
};

/* CLOCK_MONOTONIC, with the part of a tick that the kernel cannot see and a panel can. */
u64 sim_now(void)
{
	u64 now;

	/* The kernel counts jiffies. */
	if (ktime_get_resolution_ns() >= NSEC_PER_MSEC)
		return sim_counter_ns();
	if (!READ_ONCE(sim_coarse))
		return ktime_get_ns();

	guard(irqsave)();
	now = ktime_get_ns();

	return now + this_cpu_read(sim_read_ns) % NSEC_PER_USEC;
}

static void sim_govern(struct work_struct *work)
{
	static u64 last;
	u64 busy = 0;
	int cpu;

	for_each_online_cpu(cpu)
		busy += kcpustat_cpu(cpu).cpustat[CPUTIME_USER] +
			kcpustat_cpu(cpu).cpustat[CPUTIME_NICE];

	WRITE_ONCE(sim_loaded, busy - last > GOVERNOR_MS * NSEC_PER_MSEC / 2);
	last = busy;
	schedule_delayed_work(to_delayed_work(work), msecs_to_jiffies(GOVERNOR_MS));
}

static DECLARE_DELAYED_WORK(sim_governor, sim_govern);

/* It runs only when it is asked for, as it would keep an idle guest awake. */
void sim_run_governor(bool run)
{
	if (run)
		schedule_delayed_work(&sim_governor, 0);
	else
		cancel_delayed_work(&sim_governor);
}

/* Programs have lately had more than half of a CPU. */
bool sim_cpu_is_loaded(void)
{
	return READ_ONCE(sim_loaded);
}

int sim_clock_init(void)
{
	sim_count_ns = NSEC_PER_SEC / arch_timer_get_cntfrq();

	return clocksource_register_hz(&sim_clocksource, USEC_PER_SEC);
}
