/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_DIFF_H
#define ST7920_DIFF_H

#include <linux/types.h>

/* A range of consecutive RAM addresses, which is sent after one address instruction. */
struct st7920_run {
	unsigned int first;
	unsigned int count;
};

/*
 * Compare two copies of a block of RAM that has @unit bytes at each address. Return a bit for each
 * address in the mask @used at which they differ.
 */
u32 st7920_diff(const u8 *wanted, const u8 *sent, unsigned int unit, u32 used);

/*
 * Move the next range of changed addresses from the mask @dirty to @run, or return false if there
 * is none. The range spans unchanged addresses where sending them costs less than a new address.
 */
bool st7920_next_run(u32 *dirty, u32 unit_cost, u32 address_cost, struct st7920_run *run);

#endif
