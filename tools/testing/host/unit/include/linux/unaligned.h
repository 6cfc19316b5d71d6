/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UNIT_UNALIGNED_H
#define UNIT_UNALIGNED_H

#include <linux/types.h>

static inline u32 get_unaligned_le32(const u8 *bytes)
{
	return bytes[0] | bytes[1] << 8 | bytes[2] << 16 | (u32)bytes[3] << 24;
}

#endif
