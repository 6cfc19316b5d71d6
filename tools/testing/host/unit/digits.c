// SPDX-License-Identifier: GPL-2.0-only
/* The digits of the fonts that are installed must not be mistaken for each other. */

#include <linux/array_size.h>
#include <stdio.h>

#include "properties.h"
#include "unit.h"

#define LEAST_DIFFERENCE	4

static int pixels_that_differ(const u8 *one, const u8 *other, unsigned int bytes)
{
	int count = 0;

	for (unsigned int i = 0; i < bytes; i++)
		count += __builtin_popcount(one[i] ^ other[i]);

	return count;
}

static const char *check_digits(unsigned int width, unsigned int height, u32 zero)
{
	struct st7920_font *font = read_font(width, height);
	unsigned int bytes = (width + 7) / 8 * height;
	static char fault[80];

	fault[0] = '\0';
	for (int one = 0; one < 10; one++) {
		for (int other = one + 1; other < 10; other++) {
			const u8 *first = st7920_font_glyph(font, zero + one);
			const u8 *second = st7920_font_glyph(font, zero + other);
			int count = pixels_that_differ(first, second, bytes);

			if (count < LEAST_DIFFERENCE)
				snprintf(fault, sizeof(fault),
					 "in %ux%u, %d and %d differ by more than %d pixels", width,
					 height, one, other, count);
		}
	}
	st7920_font_free(font);

	return fault[0] ? fault : NULL;
}

const char *digits_differ_by_four_pixels(void)
{
	static const struct { u32 width, height, zero; } fonts[] = {
		{ 4, 6, '0' }, { 5, 8, '0' }, { 8, 16, '0' }, { 16, 16, L'０' },
	};
	const char *fault = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(fonts) && !fault; i++)
		fault = check_digits(fonts[i].width, fonts[i].height, fonts[i].zero);

	return fault;
}
