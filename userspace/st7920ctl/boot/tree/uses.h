/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_USES_H
#define CTL_USES_H

#include "boot/tree/tree.h"

/* The number of GPIOs on the Pi's header. A set of them is a mask with a bit for each. */
#define HEADER_GPIOS	28

/* Return a GPIO's bit in a mask, or 0 if the GPIO is not on the header. */
static inline guint32 gpio_bit(guint gpio)
{
	return gpio < HEADER_GPIOS ? 1U << gpio : 0;
}

/* An author is the index of the config.txt line that wrote a node. The base tree has none. */
#define NO_AUTHOR	(-1)

/*
 * The GPIOs and bus address that an enabled device-tree node takes. There is one of these for each
 * line of config.txt that changed the node.
 */
struct use {
	char *node;
	int author;
	guint32 gpios;
	int address;	/* on its bus, or -1. spidev has none: it only opens the bus to programs. */
};

/*
 * Record in @node the config.txt line that changed it, whose index is in the int at @author. This
 * is an override_callback.
 */
void uses_note_author(void *fdt, int node, const char *property, void *author);

/* Test whether line @author of config.txt has written a node. */
bool uses_has_author(const void *fdt, int node, int author);

/* Return an array of struct use, for all enabled nodes that take GPIOs or a bus address. */
GArray *uses_collect(const void *fdt);

/* Return a mask of the header's GPIOs in a group of the pin controller. */
guint32 uses_group(const void *fdt, int group);

/* Return GPIO @index of a property such as cs-gpios; -1 if it is absent or not on the SoC. */
gint64 uses_gpio(const void *fdt, int node, const char *name, int index);

#endif
