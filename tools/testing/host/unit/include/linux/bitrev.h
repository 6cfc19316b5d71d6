/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UNIT_BITREV_H
#define UNIT_BITREV_H

#include <linux/types.h>

static inline u8 bitrev8(u8 byte)
{
	u8 reversed = 0;

	for (int i = 0; i < 8; i++)
		reversed |= (byte >> i & 1) << (7 - i);

	return reversed;
}

#endif
