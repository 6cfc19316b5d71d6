/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_BUS_H
#define ST7920_BUS_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "../chip/chip.h"

struct device;
struct st7920_bus;

/**
 * struct st7920_bus_ops - what differs between the serial and the parallel bus
 * @write: Sends a burst of at most %ST7920_LINE_BYTES, with RS at @rs. Waits
 *	for &st7920_bus.ready first, and sets it anew.
 * @resync: Brings the chip in step from any state, using the Function Set
 *	@function. With @cold it keeps the long waits of the start-up sequence.
 * @read: Reads one byte. Set only where the device tree allows reading.
 * @park: Optional. Takes every line low, so that none feeds a panel that is off.
 */
struct st7920_bus_ops {
	int (*write)(struct st7920_bus *bus, bool rs, const u8 *bytes, size_t len);
	int (*resync)(struct st7920_bus *bus, u8 function, bool cold);
	int (*read)(struct st7920_bus *bus, bool rs);
	void (*park)(struct st7920_bus *bus);
};

/**
 * struct st7920_bus - framing and time
 * @ops: see there
 * @dev: the panel's device
 * @name: "serial", "4-bit" or "8-bit"
 * @four_bit: DB0-DB3 are not wired
 * @poll: wait for the busy flag as well as for the delays
 * @crossed: two data lines that the wiring test takes to be swapped
 * @data_ns: time from one byte to the next within a burst
 * @command_ns: time from the last byte of a burst to the first of the next
 * @ready: when the next burst may start
 * @error: The first error since it was last cleared. While it is set nothing is
 *	sent, so a sequence of instructions needs one check, at its end.
 * @bytes: how many have been sent
 *
 * The worker owns the bus while it runs; probe and power management at other times.
 */
struct st7920_bus {
	const struct st7920_bus_ops *ops;
	struct device *dev;
	const char *name;
	bool four_bit;
	bool poll;
	u8 crossed;
	u32 data_ns;
	u32 command_ns;
	ktime_t ready;
	int error;
	unsigned long bytes;
};

int st7920_bus_read_delays(struct st7920_bus *bus, u32 data_us, u32 command_us);
void st7920_bus_hold(struct st7920_bus *bus, u32 ns);
void st7920_bus_wait(struct st7920_bus *bus);

void st7920_bus_write(struct st7920_bus *bus, bool rs, const u8 *bytes, size_t len);
void st7920_bus_resync(struct st7920_bus *bus, u8 function, bool cold);

static inline void st7920_bus_command(struct st7920_bus *bus, u8 instruction)
{
	st7920_bus_write(bus, false, &instruction, 1);
}

#endif
