/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_SCAN_H
#define ST7920_SCAN_H

/* A substitute for the vertical blank, which the chip does not signal. */

#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/math64.h>

#include "../../screen/screen.h"

/*
 * Sleep until the next scan of the display. The chip does not report its phase,
 * so that is arbitrary.
 */
static inline void st7920_wait_for_scan(void)
{
	u32 phase;

	div_u64_rem(ktime_to_us(ktime_get()), ST7920_SCAN_US, &phase);
	usleep_range(ST7920_SCAN_US - phase, ST7920_SCAN_US - phase + 100);
}

#endif
