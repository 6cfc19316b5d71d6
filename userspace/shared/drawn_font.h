/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_DRAWN_FONT_H
#define SHARED_DRAWN_FONT_H

#include <stdbool.h>
#include <wchar.h>

#define DRAWN_MOST_ROWS	16

/* One character of a font file in userspace/fonts. Its last row is the one under the baseline. */
struct drawn_glyph {
	wchar_t c;
	int width, height;
	const char *rows[DRAWN_MOST_ROWS];	/* point into the file; '#' is a pixel that is on */
};

/*
 * Parse @text, the contents of a font file in userspace/fonts, and call @take for each glyph.
 * Returns false if it is malformed.
 */
bool drawn_font_read(const char *text, void (*take)(const struct drawn_glyph *glyph, void *data),
		     void *data);

#endif
