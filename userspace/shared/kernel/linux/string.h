/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_LINUX_STRING_H
#define SHARED_LINUX_STRING_H

#include <string.h>

static inline const void *memchr_inv(const void *start, int c, size_t len)
{
	for (const unsigned char *at = start; len--; at++)
		if (*at != c)
			return at;

	return NULL;
}

#endif
