/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_LINUX_UNALIGNED_H
#define SHARED_LINUX_UNALIGNED_H

#include <linux/types.h>

static inline u32 get_unaligned_le32(const u8 *bytes)
{
	return bytes[0] | bytes[1] << 8 | bytes[2] << 16 | (u32)bytes[3] << 24;
}

static inline u16 get_unaligned_be16(const u8 *bytes)
{
	return bytes[0] << 8 | bytes[1];
}

static inline void put_unaligned_be16(u16 word, u8 *bytes)
{
	bytes[0] = word >> 8;
	bytes[1] = word;
}

#endif
