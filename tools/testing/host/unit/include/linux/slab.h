/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UNIT_LINUX_SLAB_H
#define UNIT_LINUX_SLAB_H

#include <stdlib.h>

#define GFP_KERNEL 0
#define kfree free

static inline void *kmalloc(size_t size, int flags)
{
	return malloc(size);
}

#endif
