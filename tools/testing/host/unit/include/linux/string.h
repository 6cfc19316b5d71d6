/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UNIT_STRING_H
#define UNIT_STRING_H

#include <string.h>

static inline const void *memchr_inv(const void *start, int c, size_t len)
{
	for (const unsigned char *at = start; len--; at++)
		if (*at != c)
			return at;

	return NULL;
}

#endif
