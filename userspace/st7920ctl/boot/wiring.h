/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_WIRING_H
#define CTL_WIRING_H

#include "boot/tree/uses.h"

#define MAX_WIRES	24

/* In the place of a GPIO. */
#define GROUND		(-1)
#define SUPPLY		(-2)
#define ELSEWHERE	(-3)	/* on a bus that is not on the header */

enum bus_kind { BUS_PARALLEL, BUS_SPI, BUS_SPI_GPIO, BUS_I2C };

struct wire {
	const char *name;
	const char *parameter;	/* that moves it, or NULL */
	gint64 gpio;
};

/* A panel in a device tree. */
struct wiring {
	const void *fdt;
	int node;
	bool graphics;
	enum bus_kind kind;
	int bus;		/* the node above it */
	int pins;		/* the node that has the bus's pins */
	int dimmer, pwm;	/* the nodes of a PWM backlight; negative if there is none */
	struct wire wires[MAX_WIRES];
	int count;
};

/* Finds the panel that @author has put in the tree. */
bool wiring_read(struct wiring *wiring, const void *fdt, int author);
guint32 wiring_gpios(const struct wiring *wiring);

#endif
