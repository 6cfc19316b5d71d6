/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_DIFF_H
#define ST7920_DIFF_H

#include <linux/types.h>

/* Consecutive units of RAM that are sent after one address instruction. */
struct st7920_run {
	unsigned int first;
	unsigned int count;
};

/* Return a bit for each unit in @used in which two copies of a line of RAM differ. */
u32 st7920_diff(const u8 *wanted, const u8 *sent, unsigned int unit, u32 used);

/*
 * Take the next run out of @dirty, or return false if there is none. A run
 * includes unchanged units where sending them costs less than a new address.
 */
bool st7920_next_run(u32 *dirty, u32 unit_cost, u32 address_cost, struct st7920_run *run);

#endif
