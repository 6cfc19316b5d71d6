// SPDX-License-Identifier: GPL-2.0-only
/* The text form of a custom glyph. Also builds as ordinary C. */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/hex.h>
#include <linux/sprintf.h>
#include <linux/string.h>

#include "glyph_format.h"

static unsigned int st7920_row_digits(unsigned int width)
{
	return width > 8 ? 4 : 2;
}

static bool st7920_is_separator(char c)
{
	return c == ',' || (isascii(c) && isspace(c));
}

int st7920_glyph_parse(const char *text, size_t len, unsigned int width, unsigned int height,
		       u16 *rows)
{
	const char *end = text + len;
	unsigned int count = 0;
	size_t digits, each, i;
	u32 value = 0;

	while (text < end) {
		if (st7920_is_separator(*text)) {
			text++;
			continue;
		}

		if (end - text > 2 && !strncasecmp(text, "0x", 2))
			text += 2;

		digits = 0;
		while (text + digits < end && hex_to_bin(text[digits]) >= 0)
			digits++;
		if (!digits || (text + digits < end && !st7920_is_separator(text[digits])))
			return -EINVAL;

		each = digits == height * st7920_row_digits(width) ? digits / height : digits;
		for (i = 1; i <= digits; i++) {
			value = value << 4 | hex_to_bin(*text++);
			if (value >> width)
				return -ERANGE;
			if (i % each)
				continue;
			if (count == height)
				return -EINVAL;

			rows[count++] = value;
			value = 0;
		}
	}

	return count == height ? 0 : -EINVAL;
}

size_t st7920_glyph_print(const u16 *rows, unsigned int width, unsigned int height, char *text)
{
	unsigned int i;
	size_t len = 0;

	for (i = 0; i < height; i++)
		len += sprintf(text + len, "%0*x%c", (int)st7920_row_digits(width), rows[i],
			       i + 1 < height ? ' ' : '\n');

	return len;
}
