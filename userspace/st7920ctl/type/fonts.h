/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_FONTS_H
#define CTL_FONTS_H

#include "type/pango.h"
#include "util/bitmap.h"

/* A font, and the installed ones that stand in for what it lacks; hinted for black and white. */
struct typeface {
	PangoFontMap *map;
	PangoFontDescription *font;
	double size;		/* in pixels, as it was asked for; or 0 */
	double own_size;	/* the size of a bitmap font; or 0 */
	bool any_family;	/* the user has named no font family */
	bool dejavu_only;	/* the other installed fonts are not loaded yet */
};

/*
 * Open a font by a description such as "DejaVu Serif Bold 20", or by a file name with or without a
 * size. NULL gives the default.
 */
bool typeface_open(struct typeface *face, const char *description, GError **error);

/*
 * Open DejaVu Sans for rows of text. To start sooner, this may put off loading the other installed
 * fonts until typeface_load_others().
 */
bool typeface_open_for_screen(struct typeface *face, GError **error);

/*
 * Load the fonts that typeface_open_for_screen() skipped, and make @layout use them. Returns false
 * if it skipped none.
 */
bool typeface_load_others(struct typeface *face, PangoLayout *layout);

/* Return a character of @text that no font can draw, or 0. Pango has put @text in @layout. */
gunichar fonts_missing(PangoLayout *layout, const char *text);

/* Fail, and name the package of a font that has this character. */
void *fonts_explain(gunichar c, GError **error);

/* Tell whether @c is of a script that needs more pixels than Latin to be read, such as Chinese. */
bool is_dense(gunichar c);

/* Give the character at byte @offset of @text an attribute, which the list takes over. */
void fonts_set_attribute(PangoAttrList *list, PangoAttribute *attribute, const char *text,
			 int offset);

/* Return a new list of the attributes that any @text needs to be drawn right. */
PangoAttrList *fonts_attributes_for(const struct typeface *face, const char *text);

/* Draw one glyph with its origin at @x on the row @baseline. */
void fonts_draw_glyph(PangoFont *font, PangoGlyph glyph, struct bitmap *bitmap, int x,
		      int baseline);

/* Draw one line of a layout with its origin at @x on the row @baseline. */
void fonts_draw_line(PangoLayoutLine *line, struct bitmap *bitmap, int x, int baseline);

#endif
