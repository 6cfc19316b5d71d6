// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl setup: the table of wires. */

#include <stdio.h>

#include "commands/setup/wires.h"

/* The pin number on the Pi's header for each GPIO. */
static const guint8 header[HEADER_GPIOS] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

void print_wires(const struct wiring *wiring)
{
	puts("Shut the Pi down and pull its plug: a Pi that is only halted still has 5 V.");
	printf("Then wire the panel like this:\n\n  %-18s%s\n", "Panel", "Pi's header");
	for (const struct wire *wire = wiring->wires; wire < wiring->wires + wiring->count;
	     wire++) {
		printf("  %-18s", wire->name);
		if (wire->gpio == GROUND || wire->gpio == SUPPLY)
			puts(wire->gpio == GROUND ? "pin 6   ground" : "pin 2   5 V");
		else if (gpio_bit(wire->gpio))
			printf("pin %-4dGPIO %d\n", header[wire->gpio], (int)wire->gpio);
		else
			puts("not on the header; use that pin of the bus that you chose");
	}
	putchar('\n');

	if (tree_has(wiring->fdt, wiring->node, "sitronix,busy-flag"))
		puts("WARNING: with busy_flag the panel drives its data lines. 5 V harms a Pi.\n"
		     "They need a bidirectional level shifter, unless the panel runs on 3.3 V.");

	if (wiring->kind == BUS_PARALLEL && !tree_has(wiring->fdt, wiring->node, "rw-gpios"))
		puts("RW must not be left open or on a GPIO: the panel would send 5 V to the Pi.\n"
		     "If it has to stay on a GPIO, name that with: --param pin_rw=GPIO");

	if (wiring->kind == BUS_I2C)
		puts("A backpack pulls SDA and SCL up to 5 V, which is too much for the Pi.\n"
		     "Take its two pull-up resistors off, or use a level shifter.");
	else if (wiring->graphics)
		puts("First check that no solder bridge on the panel holds PSB high or low.\n"
		     "Set the contrast with the trimmer on the panel, or a potentiometer on V0.");
	else
		puts("Put a potentiometer on V0 for the contrast. The backlight needs a resistor.");
}
