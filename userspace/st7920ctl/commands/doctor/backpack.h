/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_BACKPACK_H
#define CTL_BACKPACK_H

#include <stdbool.h>

struct backpack {
	const char *device;	/* such as "1-0027" */
	const char *name;	/* for the messages */
	bool mcp23008;		/* is what the driver takes it for */
	bool has_node;
};

void check_backpack(const struct backpack *backpack);

#endif
