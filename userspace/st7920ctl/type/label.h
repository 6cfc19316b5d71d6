/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_LABEL_H
#define CTL_LABEL_H

#include "type/own_glyphs.h"

/* U+2007, a space that is as wide as a digit. */
#define FIGURE_SPACE	"\u2007"

/* A height in two parts: the pixel rows above the baseline, and those from it downwards. */
struct extent {
	int ascent, descent;
};

/* One line of text, drawn. */
struct label {
	struct bitmap *bitmap;	/* as tall as its ink */
	int width;
	struct extent ink;
	/* The height needed by icons and by scripts like Chinese, whose glyphs are never shrunk. */
	struct extent rigid;
	bool right_to_left;
};

/* The fonts and Pango state for drawing lines of text that are as crisp as a pixel font. */
struct typesetter;

/* Open the fonts. It fails if Pango or all fonts are missing. */
struct typesetter *typesetter_new(GError **error);

/* Return the height of a font's digits and capitals. */
int font_cap_height(enum font font);

/* Draw @text. A character that no font has is drawn as U+FFFD, and sets @complaint. */
struct label label_draw(struct typesetter *typesetter, const char *text, enum font font,
			struct icons icons, GError **complaint);

/* Return a copy of @label with its letters shortened to fit the ascent and descent in @room. */
struct label label_squeeze(const struct label *label, struct extent room);

/* Tell whether column @x of a label has no ink. */
bool label_is_blank_at(const struct label *label, int x);

#endif
