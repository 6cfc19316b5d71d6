/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_LINUX_BITOPS_H
#define SHARED_LINUX_BITOPS_H

#include <linux/bits.h>

#define hweight8 __builtin_popcount

static inline int fls(unsigned int word)
{
	return word ? 32 - __builtin_clz(word) : 0;
}

static inline unsigned long __ffs(unsigned long word)
{
	return __builtin_ctzl(word);
}

#endif
