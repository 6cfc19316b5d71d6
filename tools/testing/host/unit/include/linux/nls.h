/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UNIT_NLS_H
#define UNIT_NLS_H

/* These need a UTF-8 locale. */

#include <limits.h>
#include <linux/types.h>
#include <string.h>
#include <uchar.h>

#define unicode_t char32_t

#define NLS_MAX_CHARSET_SIZE 6

struct nls_table {
	int (*uni2char)(wchar_t c, unsigned char *bytes, int room);
	int (*char2uni)(const unsigned char *bytes, int len, wchar_t *c);
};

static inline int utf8_to_utf32(const u8 *utf8, int len, unicode_t *c)
{
	mbstate_t shift = { 0 };
	int taken = (int)mbrtoc32(c, (const char *)utf8, len, &shift);

	return taken < 0 || *c > 0x10ffff ? -1 : taken;
}

static inline int utf32_to_utf8(unicode_t c, u8 *utf8, int room)
{
	mbstate_t shift = { 0 };
	char bytes[MB_LEN_MAX];
	int len = (int)c32rtomb(bytes, c, &shift);

	if (len < 0 || len > room)
		return -1;

	memcpy(utf8, bytes, len);

	return len;
}

#endif
