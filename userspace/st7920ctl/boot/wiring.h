/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_WIRING_H
#define CTL_WIRING_H

#include "boot/tree/uses.h"

#define MAX_WIRES	24

/* Values of a wire's @gpio for a wire that goes to no GPIO. */
#define GROUND		(-1)
#define SUPPLY		(-2)
#define ELSEWHERE	(-3)	/* on a bus that is not on the header */

enum bus_kind { BUS_PARALLEL, BUS_SPI, BUS_SPI_GPIO, BUS_I2C };

struct wire {
	const char *name;
	const char *parameter;	/* the overlay parameter that sets its GPIO, or NULL */
	gint64 gpio;
};

/* A panel's nodes and wires in a device tree. */
struct wiring {
	const void *fdt;
	int node;
	bool graphics;
	enum bus_kind kind;
	int bus;		/* the parent of the panel's node */
	int pins;		/* the node that has the bus's pins */
	int dimmer, pwm;	/* the nodes of a PWM backlight; negative if there is none */
	struct wire wires[MAX_WIRES];
	int count;
};

/* Read the wiring of the panel that line @author of config.txt added. Return false if none. */
bool wiring_read(struct wiring *wiring, const void *fdt, int author);

/* Return a mask of the GPIOs that the panel's wires use. */
guint32 wiring_gpios(const struct wiring *wiring);

#endif
