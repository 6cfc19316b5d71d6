// SPDX-License-Identifier: GPL-2.0-only
/* Finds the fastest way to send the changes in a block of RAM. Also builds as ordinary C. */

#include <linux/bitops.h>
#include <linux/string.h>

#include "diff.h"

u32 st7920_diff(const u8 *wanted, const u8 *sent, unsigned int unit, u32 used)
{
	unsigned int i, len = fls(used) * unit;
	u32 dirty = 0;

	if (!memcmp(wanted, sent, len))
		return 0;

	for (i = 0; i < len; i++)
		if (wanted[i] != sent[i])
			dirty |= BIT(i / unit);

	return dirty & used;
}

/*
 * Unchanged bytes between two changes are either sent too, or skipped by setting a new address,
 * whichever is faster. Such gaps do not affect each other, so the total time is the least possible.
 * A tie goes to the new address, which is fewer bytes.
 */
bool st7920_next_run(u32 *dirty, u32 unit_cost, u32 address_cost, struct st7920_run *run)
{
	unsigned int end;

	if (!*dirty)
		return false;

	run->first = __ffs(*dirty);
	do {
		end = __ffs(*dirty) + 1;
		*dirty &= *dirty - 1;
	} while (*dirty && (__ffs(*dirty) - end) * unit_cost < address_cost);
	run->count = end - run->first;

	return true;
}
