// SPDX-License-Identifier: GPL-2.0-only
/* Tests the data lines of a bus that may be read, and names those at fault. */

#include <linux/bitops.h>
#include <linux/device.h>

#include "bus.h"
#include "../chip/controller.h"
#include "../core.h"
#include "../chip/instructions.h"
#include "wiring.h"

/* More than either controller's DDRAM, so that the address counter wraps. */
#define FLOOD_BYTES	192

static u8 st7920_read(struct st7920_bus *bus, bool rs)
{
	int ret = bus->error ?: bus->ops->read(bus, rs);

	bus->error = min(ret, 0);

	return ret;
}

static bool st7920_ddram_holds(struct st7920 *lcd, const u8 *bytes, size_t len)
{
	st7920_bus_command(lcd->bus, SET_DDRAM_ADDRESS);
	if (lcd->chip->dummy_read)
		st7920_read(lcd->bus, true);

	while (len--)
		if (st7920_read(lcd->bus, true) != *bytes++)
			return false;

	return true;
}

/*
 * Data that goes in and out through two swapped lines looks right, so this also
 * reads what the chip makes itself: the carries of its address counter, and the
 * spaces of Clear.
 */
static bool st7920_wiring_works(struct st7920 *lcd)
{
	static const u8 patterns[] = {
		0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80,
		0xfe, 0xfd, 0xfb, 0xf7, 0xef, 0xdf, 0xbf, 0x7f,
	};
	struct st7920_bus *bus = lcd->bus;
	unsigned int bit;

	lcd->chip->frame(lcd, true);

	st7920_bus_command(bus, SET_DDRAM_ADDRESS);
	st7920_bus_write(bus, true, patterns, sizeof(patterns));
	if (!st7920_ddram_holds(lcd, patterns, sizeof(patterns)))
		return false;

	for (bit = 0; bit < 6; bit++) {
		st7920_bus_command(bus, SET_DDRAM_ADDRESS | (BIT(bit) - 1));
		st7920_bus_write(bus, true, patterns, lcd->chip->unit);
		if ((st7920_read(bus, false) & ~STATUS_BF) != BIT(bit))
			return false;
	}

	st7920_chip_clear(lcd);

	return st7920_ddram_holds(lcd, (const u8 *)"  ", 2);
}

/* A stuck line garbles instructions too, so this fills whatever RAM is selected. */
static int st7920_report_stuck_line(struct st7920_bus *bus, u8 wired)
{
	u8 value, ones = 0, zeros = 0;
	unsigned int i;

	/* If the chip has been put in 4-bit mode, polling would take every other nibble. */
	bus->poll = false;

	for (i = 0; i < FLOOD_BYTES; i++) {
		value = i % 6 < 3 ? 0x00 : 0xff;
		st7920_bus_write(bus, true, &value, 1);
	}
	for (i = 0; i < FLOOD_BYTES; i++) {
		value = st7920_read(bus, true);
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

	return 0;
}

/**
 * st7920_test_wiring() - write to the chip and read it back
 * @lcd: a panel that has power, and whose worker does not run yet
 *
 * Return: 0 if the wiring is right or the bus may not be read, or a negative error code.
 */
int st7920_test_wiring(struct st7920 *lcd)
{
	struct st7920_bus *bus = lcd->bus;
	unsigned int a, b, lowest = bus->four_bit ? 4 : 0;
	int ret;

	if (!bus->ops->read || st7920_wiring_works(lcd))
		return 0;

	/* The swap that makes the test pass is the one in the wiring. */
	for (a = lowest; a < 8; a++) {
		for (b = a + 1; b < 8; b++) {
			bus->crossed = BIT(a) | BIT(b);
			if (st7920_wiring_works(lcd))
				return dev_err_probe(bus->dev, -EIO,
						     "data-gpios: DB%u and DB%u are swapped\n",
						     a, b);
		}
	}

	bus->crossed = 0;
	lcd->chip->frame(lcd, true);
	ret = st7920_report_stuck_line(bus, GENMASK(7, lowest));

	return ret ?: dev_err_probe(bus->dev, -EIO,
				    "data-gpios: several lines are shorted or out of order\n");
}
