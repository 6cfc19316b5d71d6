/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_DIFF_H
#define ST7920_DIFF_H

#include <linux/types.h>

/* Units to send after one address. */
struct st7920_run {
	unsigned int first;
	unsigned int count;
};

u32 st7920_diff(const u8 *wanted, const u8 *sent, unsigned int unit, u32 used);
bool st7920_next_run(u32 *dirty, u32 unit_cost, u32 address_cost, struct st7920_run *run);

#endif
