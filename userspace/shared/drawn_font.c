// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads the fonts that are drawn as text in userspace/fonts. A block of such a file is a line of
 * characters after a ">", and then rows of "#" and ".", with spaces between the characters.
 */

#include <string.h>

#include "shared/drawn_font.h"
#include "shared/utf8.h"

/*
 * Move the row pointers of @glyph right, to the next glyph drawn in the font file, and set its
 * width. Returns false if that glyph is missing or its rows differ in width.
 */
static bool advance(struct drawn_glyph *glyph)
{
	int last_width = glyph->width;

	for (int y = 0; y < glyph->height; y++) {
		const char *row = glyph->rows[y] + last_width;

		glyph->rows[y] = row + strspn(row, " ");
		if (!y)
			glyph->width = (int)strspn(glyph->rows[0], "#.");
		if ((int)strspn(glyph->rows[y], "#.") != glyph->width)
			return false;
	}

	return glyph->width;
}

bool drawn_font_read(const char *text, void (*take)(const struct drawn_glyph *glyph, void *data),
		     void *data)
{
	while ((text = strstr(text, "\n>"))) {
		struct drawn_glyph glyph = { 0 };
		const char *names = text + 2;

		for (text = strchrnul(names, '\n'); !strncmp(text, "\n ", 2);
		     text = strchrnul(text + 1, '\n')) {
			if (glyph.height == DRAWN_MOST_ROWS)
				return false;
			glyph.rows[glyph.height++] = text + 1;
		}

		while (*names && *names != '\n') {
			glyph.c = (wchar_t)utf8_take(&names);
			if (glyph.c == ' ')
				continue;
			if (!advance(&glyph))
				return false;
			take(&glyph, data);
		}
	}

	return true;
}
