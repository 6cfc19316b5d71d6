/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_BACKPACK_H
#define CTL_BACKPACK_H

#include <stdbool.h>

struct backpack {
	const char *device;	/* such as "1-0027" */
	const char *name;	/* for the messages */
	bool mcp23008;		/* the driver takes the chip for an MCP23008 */
	bool has_node;
};

/* Report whether an I2C backpack answers at its address, and if not, which addresses answer. */
void check_backpack(const struct backpack *backpack);

#endif
