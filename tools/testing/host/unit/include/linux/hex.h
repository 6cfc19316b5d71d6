/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UNIT_HEX_H
#define UNIT_HEX_H

#include <ctype.h>

static inline int hex_to_bin(unsigned char digit)
{
	if (!isxdigit(digit))
		return -1;

	return isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;
}

#endif
