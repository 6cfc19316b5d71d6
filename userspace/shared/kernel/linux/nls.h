/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_LINUX_NLS_H
#define SHARED_LINUX_NLS_H

#include <linux/types.h>
#include <string.h>

#include "../../utf8.h"

#define unicode_t u32

#define NLS_MAX_CHARSET_SIZE 6

struct nls_table {
	int (*uni2char)(wchar_t c, unsigned char *bytes, int room);
	int (*char2uni)(const unsigned char *bytes, int len, wchar_t *c);
};

static inline int utf8_to_utf32(const u8 *utf8, int len, unicode_t *c)
{
	char bytes[UTF8_MOST_BYTES + 1] = "";
	const char *end = bytes;
	int taken;

	memcpy(bytes, utf8, len < UTF8_MOST_BYTES ? len : UTF8_MOST_BYTES);
	taken = utf8_take(&end);
	*c = taken;

	return taken < 0 ? -1 : (int)(end - bytes);
}

static inline int utf32_to_utf8(unicode_t c, u8 *utf8, int room)
{
	char bytes[UTF8_MOST_BYTES];
	int len = (int)(utf8_put(bytes, (wchar_t)c) - bytes);

	if (len > room)
		return -1;

	memcpy(utf8, bytes, len);

	return len;
}

#endif
