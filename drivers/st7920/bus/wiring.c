// SPDX-License-Identifier: GPL-2.0-only
/* Finds the data lines that are wired wrong, when the read-back test of a chip fails. */

#include <linux/bitops.h>
#include <linux/device.h>

#include "bus.h"

/* How many bytes the wiring test writes: more than any DDRAM holds, so that the address wraps. */
#define FLOOD_BYTES	192

static u8 st7920_wired_lines(const struct st7920_bus *bus)
{
	return bus->four_bit ? 0xf0 : 0xff;
}

bool st7920_wiring_next_swap(struct st7920_bus *bus)
{
	do
		bus->crossed++;
	while (bus->crossed &&
	       (hweight8(bus->crossed) != 2 || bus->crossed & ~st7920_wired_lines(bus)));

	return bus->crossed;
}

int st7920_wiring_report(struct st7920_bus *bus)
{
	u8 value, ones = 0, zeros = 0, wired = st7920_wired_lines(bus);
	unsigned int i;

	if (bus->crossed)
		return dev_err_probe(bus->dev, -EIO, "data-gpios: DB%d and DB%d are swapped\n",
				     ffs(bus->crossed) - 1, fls(bus->crossed) - 1);

	/*
	 * Stop polling the busy flag: if bad wiring has put the chip in 4-bit mode, each poll would
	 * use up one nibble of a byte.
	 */
	st7920_bus_set_in_step(bus, false);

	/* A stuck line garbles instructions too, so send none: fill whichever RAM is selected. */
	for (i = 0; i < FLOOD_BYTES; i++) {
		value = i % 6 < 3 ? 0x00 : 0xff;
		st7920_bus_write(bus, true, &value, 1);
	}
	for (i = 0; i < FLOOD_BYTES; i++) {
		value = st7920_bus_read(bus, true);
		ones |= value;
		zeros |= ~value;
	}

	if (bus->error)
		return dev_err_probe(bus->dev, bus->error, "cannot test the wiring\n");
	if (!(ones & zeros & wired))
		return dev_err_probe(bus->dev, -EIO,
				     "the panel does not answer: check VDD, PSB, RS, RW and E\n");
	if (wired & ~ones)
		return dev_err_probe(bus->dev, -EIO, "data-gpios: DB%d is stuck low\n",
				     fls(wired & ~ones) - 1);
	if (wired & ~zeros)
		return dev_err_probe(bus->dev, -EIO, "data-gpios: DB%d is stuck high, or open\n",
				     fls(wired & ~zeros) - 1);

	return dev_err_probe(bus->dev, -EIO,
			     "data-gpios: several lines are shorted or out of order\n");
}
