// SPDX-License-Identifier: GPL-2.0-only
/* The wiring test: writes to a chip on a readable bus, and checks what is read back. */

#include "controller.h"
#include "instructions.h"
#include "readback.h"

static bool st7920_ddram_holds(struct st7920_chip *chip, const u8 *bytes, size_t len)
{
	st7920_bus_command(chip->bus, SET_DDRAM_ADDRESS);
	if (chip->controller->dummy_read)
		st7920_bus_read(chip->bus, true);

	while (len--)
		if (st7920_bus_read(chip->bus, true) != *bytes++)
			return false;

	return true;
}

/*
 * Data that goes in and out through two swapped lines looks right, so this also
 * reads what the chip makes itself: the carries of its address counter, and the
 * spaces of Clear.
 */
static bool st7920_answers_right(struct st7920_chip *chip)
{
	static const u8 patterns[] = {
		0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80,
		0xfe, 0xfd, 0xfb, 0xf7, 0xef, 0xdf, 0xbf, 0x7f,
	};
	struct st7920_bus *bus = chip->bus;
	unsigned int bit;

	chip->controller->frame(chip, true);

	st7920_bus_command(bus, SET_DDRAM_ADDRESS);
	st7920_bus_write(bus, true, patterns, sizeof(patterns));
	if (!st7920_ddram_holds(chip, patterns, sizeof(patterns)))
		return false;

	for (bit = 0; bit < 6; bit++) {
		st7920_bus_command(bus, SET_DDRAM_ADDRESS | (BIT(bit) - 1));
		st7920_bus_write(bus, true, patterns, chip->controller->unit);
		if ((st7920_bus_read(bus, false) & ~ST7920_BUSY_FLAG) != BIT(bit))
			return false;
	}

	st7920_basic_clear(chip);

	return st7920_ddram_holds(chip, (const u8 *)"  ", 2);
}

int st7920_readback_test(struct st7920_chip *chip)
{
	chip->bus->selected = chip->index;
	if (!chip->bus->ops->read || st7920_answers_right(chip))
		return 0;

	/* Try swapping each pair of data lines in software, to see if the test then passes. */
	while (st7920_wiring_next_swap(chip->bus))
		if (st7920_answers_right(chip))
			return st7920_wiring_report(chip->bus);

	chip->controller->frame(chip, true);

	return st7920_wiring_report(chip->bus);
}
