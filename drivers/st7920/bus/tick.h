/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_TICK_H
#define ST7920_TICK_H

/* The resolution of the kernel's clock, which short delays have to allow for. */

#include <linux/ktime.h>

/*
 * Return by how much ktime_get() may lag: a microsecond on a Raspberry Pi Zero. A wait
 * that starts from a reading of the clock has to add that much, or it can end early.
 */
static inline u32 st7920_tick_ns(void)
{
	return ktime_get_resolution_ns() + 1;
}

#endif
