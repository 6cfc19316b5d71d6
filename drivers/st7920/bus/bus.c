// SPDX-License-Identifier: GPL-2.0-only
/* Code that all buses share: the delays, which are kept by sleeping until a deadline. */

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/kernel.h>
#include <linux/sched.h>
#include <linux/slab.h>

#include "../property.h"
#include "bus.h"
#include "tick.h"

/* How early a sleep's timer is set: about the time to wake a task on the fastest hosts. */
#define WAKE_UP_NS	3000

bool st7920_going_down(void)
{
	return system_state == SYSTEM_HALT || system_state == SYSTEM_POWER_OFF ||
	       system_state == SYSTEM_RESTART;
}

/*
 * Shutdown gives up on a transfer that hangs, and some SPI controllers then unbind their devices.
 * The transfer may yet return, so nothing that it uses is freed or waited for at shutdown.
 */
static void st7920_bus_free(void *memory)
{
	if (!st7920_going_down())
		kfree(memory);
}

void *st7920_bus_alloc(struct device *dev, size_t size)
{
	void *memory = kzalloc(size, GFP_KERNEL);

	return memory && !devm_add_action_or_reset(dev, st7920_bus_free, memory) ? memory : NULL;
}

void st7920_bus_set_delays(struct st7920_bus *bus, struct st7920_delays delays)
{
	bus->delays = delays;
	bus->data_ns = delays.data * NSEC_PER_USEC;
	bus->command_ns = max(delays.command, delays.data) * NSEC_PER_USEC;

	if (bus->ops->pace)
		bus->ops->pace(bus);
}

int st7920_bus_init(struct st7920_bus *bus, struct device *dev, const struct st7920_bus_ops *ops,
		    struct st7920_delays delays)
{
	int ret;

	bus->dev = dev;
	bus->ops = ops;
	bus->chips = 1;

	if (hrtimer_resolution > 1)
		dev_warn(dev,
			 "no high-resolution timers: each wait takes a tick, so updates crawl\n");

	ret = st7920_read_number(dev, "sitronix,data-delay-us", 1, ST7920_MAX_DELAY_US,
				 &delays.data);
	if (ret)
		return ret;

	ret = st7920_read_number(dev, "sitronix,command-delay-us", 1, ST7920_MAX_DELAY_US,
				 &delays.command);
	if (ret)
		return ret;

	st7920_bus_set_delays(bus, delays);

	return 0;
}

void st7920_bus_delay(struct st7920_bus *bus, u32 ns)
{
	bus->ready = max(bus->ready, ktime_add_ns(ktime_get(), st7920_tick_ns() + ns));
}

ktime_t st7920_bus_clock(const struct st7920_bus *bus)
{
	return ktime_sub(max(ktime_get(), bus->ready), bus->queued);
}

void st7920_bus_wait(struct st7920_bus *bus)
{
	ktime_t alarm = ktime_sub_ns(bus->ready, WAKE_UP_NS);

	/* fsleep() may sleep 25% too long, which adds up over a thousand delays in a frame. */
	while (ktime_before(ktime_get(), alarm)) {
		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS);
	}

	while (ktime_before(ktime_get(), bus->ready))
		cpu_relax();
}

void st7920_bus_write(struct st7920_bus *bus, bool rs, const u8 *bytes, size_t len)
{
	if (bus->error)
		return;

	bus->error = bus->ops->write(bus, rs, bytes, len);
	if (!bus->error)
		bus->bytes += len;
}

void st7920_bus_cycles(struct st7920_bus *bus, const u8 *values, size_t len)
{
	if (!bus->error)
		bus->error = bus->ops->cycles(bus, values, len);
}

u8 st7920_bus_read(struct st7920_bus *bus, bool rs)
{
	int ret;

	if (bus->error)
		return bus->error;

	ret = bus->ops->read(bus, rs);
	bus->error = min(ret, 0);

	return ret;
}

void st7920_bus_set_in_step(struct st7920_bus *bus, bool in_step)
{
	if (!in_step && bus->ops->prepare && !bus->error)
		bus->error = bus->ops->prepare(bus);

	/*
	 * Poll the busy flag only while the chip and the driver agree on where a byte starts. A
	 * flag that has been stuck must first be seen to clear.
	 */
	bus->poll = in_step && bus->ops->read &&
		    !(bus->stuck && st7920_bus_read(bus, false) & ST7920_BUSY_FLAG);
}
