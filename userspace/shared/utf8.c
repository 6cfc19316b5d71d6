// SPDX-License-Identifier: GPL-2.0-only
/* Reads and writes UTF-8, whatever the locale. */

#include "shared/utf8.h"

static const int least[] = { 0, 0x80, 0x800, 0x10000 };

char *utf8_put(char *to, wchar_t c)
{
	int more = 3;

	while (more && (int)c < least[more])
		more--;

	*to++ = (char)((more ? 0xff80 >> more : 0) | c >> 6 * more);
	while (more--)
		*to++ = (char)(0x80 | (c >> 6 * more & 0x3f));

	return to;
}

int utf8_take(const char **at)
{
	const unsigned char *bytes = (const unsigned char *)(*at)++;
	int more = (*bytes >= 0xc0) + (*bytes >= 0xe0) + (*bytes >= 0xf0);
	int c = more ? *bytes & 0x3f >> more : *bytes;

	if (*bytes >= 0xf8 || (!more && c >= 0x80))
		return -1;

	for (int i = 1; i <= more; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return -1;
		c = c << 6 | (bytes[i] & 0x3f);
	}
	if (c < least[more] || c > 0x10ffff || (c >= 0xd800 && c < 0xe000))
		return -1;

	*at += more;

	return c;
}
