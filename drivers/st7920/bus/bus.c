// SPDX-License-Identifier: GPL-2.0-only
/* What the buses share: the delays, and keeping them by sleeping until a deadline. */

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "bus.h"
#include "../property.h"

#define MAX_DELAY_US	1000

/* Waking up takes about this long on the fastest hosts, so the alarm is set that much early. */
#define WAKE_UP_NS	3000

/**
 * st7920_bus_read_delays() - take the delays from the device tree
 * @bus: the bus
 * @data_us: the default for sitronix,data-delay-us
 * @command_us: the default for sitronix,command-delay-us
 *
 * Return: 0, or a negative error code.
 */
int st7920_bus_read_delays(struct st7920_bus *bus, u32 data_us, u32 command_us)
{
	int ret;

	ret = st7920_read_number(bus->dev, "sitronix,data-delay-us", 1, MAX_DELAY_US, &data_us);
	if (ret)
		return ret;

	ret = st7920_read_number(bus->dev, "sitronix,command-delay-us", 1, MAX_DELAY_US,
				 &command_us);
	if (ret)
		return ret;

	bus->data_ns = data_us * NSEC_PER_USEC;
	bus->command_ns = max(command_us, data_us) * NSEC_PER_USEC;

	return 0;
}

/**
 * st7920_bus_hold() - keep the bus quiet
 * @bus: the bus
 * @ns: for at least this long from now
 *
 * Nobody waits here: the time runs while the next burst is worked out.
 */
void st7920_bus_hold(struct st7920_bus *bus, u32 ns)
{
	bus->ready = max(bus->ready, ktime_add_ns(ktime_get(), ns));
}

/**
 * st7920_bus_wait() - sleep until the chip is ready
 * @bus: the bus
 */
void st7920_bus_wait(struct st7920_bus *bus)
{
	ktime_t alarm = ktime_sub_ns(bus->ready, WAKE_UP_NS);

	/* The slack of fsleep(), up to a thousand times a frame, would slow it by a quarter. */
	while (ktime_before(ktime_get(), alarm)) {
		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS);
	}

	while (ktime_before(ktime_get(), bus->ready))
		cpu_relax();
}

/**
 * st7920_bus_write() - send a burst, unless the bus has failed
 * @bus: the bus
 * @rs: true for data, false for instructions
 * @bytes: what to send
 * @len: at most %ST7920_LINE_BYTES
 */
void st7920_bus_write(struct st7920_bus *bus, bool rs, const u8 *bytes, size_t len)
{
	if (bus->error)
		return;

	bus->error = bus->ops->write(bus, rs, bytes, len);
	if (!bus->error)
		bus->bytes += len;
}

/**
 * st7920_bus_resync() - bring the chip in step, unless the bus has failed
 * @bus: the bus
 * @function: a basic Function Set, which the caller then sends once more
 * @cold: this is the start-up sequence
 */
void st7920_bus_resync(struct st7920_bus *bus, u8 function, bool cold)
{
	if (!bus->error)
		bus->error = bus->ops->resync(bus, function, cold);
}
