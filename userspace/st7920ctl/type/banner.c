// SPDX-License-Identifier: GPL-2.0-only
/* Draws text as large as fits a box: Pango lays it out, and this file finds the size. */

#include "type/banner.h"
#include "type/fonts.h"
#include "util/match.h"

/* The least size, in pixels, at which letters can be read; and for scripts with more strokes. */
#define LEGIBLE		9
#define LEGIBLE_DENSE	12

/* Flat text, such as a row of dots, would otherwise grow until it is as wide as the display. */
#define MOST_HEIGHTS	2

struct banner {
	int width, height;	/* of the box that is being drawn in */
	enum alignment alignment;
	PangoLayout *layout;
	struct typeface face;
	int last_size;		/* where the search starts, as a line is often like the last */
};

struct banner *banner_new(const char *font, enum alignment alignment, GError **error)
{
	PangoAttrList *attributes;
	struct typeface face;
	struct banner *banner;

	if (!typeface_open(&face, font, error))
		return NULL;

	banner = g_new0(struct banner, 1);
	banner->alignment = alignment;
	banner->face = face;
	banner->layout = lib.pango_layout_new(lib.pango_font_map_create_context(face.map));

	/* A hyphen in an address or a password would be read as part of it. */
	attributes = lib.pango_attr_list_new();
	lib.pango_attr_list_insert(attributes, lib.pango_attr_insert_hyphens_new(FALSE));
	lib.pango_layout_set_attributes(banner->layout, attributes);

	return banner;
}

static char *replace(char *text, const char *pattern, const char *with)
{
	g_autoptr(GRegex) regex = g_regex_new(pattern, 0, 0, NULL);
	char *result = g_regex_replace_literal(regex, text, -1, 0, with, 0, NULL);

	g_free(text);

	return result;
}

char *banner_tidy(const char *text)
{
	char *tidy = replace(g_strdup(text), ESCAPE_SEQUENCE, "");

	/* U+FE0F asks for an emoji in colour. */
	tidy = replace(tidy, "\\t", " ");
	tidy = replace(tidy, "[^\\P{Cc}\\n]|\\x{feff}|\\x{fe0f}", "");
	tidy = replace(tidy, "^[\\s\\p{Z}]+|(?<![\\s\\p{Z}])[\\s\\p{Z}]++$", "");

	return replace(tidy, "(?<! ) ++(?=\\n)", "");
}

/*
 * Draws each line where it belongs, @border pixels inside @bitmap. Pango itself would swap left
 * and right for Hebrew and Arabic.
 */
static void draw_lines(const struct banner *banner, struct bitmap *bitmap, int border)
{
	PangoLayoutIter *iter = lib.pango_layout_get_iter(banner->layout);

	do {
		int baseline = PANGO_PIXELS(lib.pango_layout_iter_get_baseline(iter)), spare;
		PangoRectangle line;

		lib.pango_layout_iter_get_line_extents(iter, NULL, &line);
		spare = banner->width - PANGO_PIXELS(line.width);
		fonts_draw_line(lib.pango_layout_iter_get_line_readonly(iter), bitmap,
				border + spare * (int)banner->alignment / 2, border + baseline);
	} while (lib.pango_layout_iter_next_line(iter));
	lib.pango_layout_iter_free(iter);
}

/* Goes by the pixels that were drawn, as hinting and slant take them outside Pango's boxes. */
static struct bitmap *draw_at(struct banner *banner, double size)
{
	g_autofree struct bitmap *sheet = NULL;
	int border = (int)size + 1, left;
	PangoRectangle ink, room;
	struct bitmap *result;
	struct box box;

	if (size > 4 * MOST_HEIGHTS * banner->height)
		return NULL;

	lib.pango_font_description_set_absolute_size(banner->face.font, size * PANGO_SCALE);
	lib.pango_layout_set_font_description(banner->layout, banner->face.font);
	lib.pango_layout_get_extents(banner->layout, &ink, &room);
	if (PANGO_PIXELS(room.width) > banner->width ||
	    PANGO_PIXELS(ink.height) > banner->height + 2 ||
	    PANGO_PIXELS(room.height) > banner->height + 4 * border)
		return NULL;

	sheet = bitmap_new(banner->width + 2 * border,
			   MAX(PANGO_PIXELS(room.height), 0) + 2 * border, BLACK);
	draw_lines(banner, sheet, border);
	box = bitmap_bounds(sheet, WHITE / 2 + 1, true);
	if (box.width > banner->width || box.height > banner->height)
		return NULL;

	/* Sideways it stays where the layout has it if it can, so that a clock does not jitter. */
	left = CLAMP(box.x - border, 0, banner->width - box.width);
	result = bitmap_new(banner->width, banner->height, BLACK);
	bitmap_copy(result, left, (banner->height - box.height) / 2, sheet, box);
	bitmap_threshold(result, WHITE / 2 + 1);

	return result;
}

static struct bitmap *draw_largest(struct banner *banner, int least)
{
	int fits = least - 1, fails = MOST_HEIGHTS * banner->height + 1;
	int guesses[] = { banner->last_size, banner->last_size + 1 };
	struct bitmap *best = NULL;

	for (size_t try = 0; fails - fits > 1; try++) {
		bool guessing = try < G_N_ELEMENTS(guesses) && guesses[try] > fits &&
				guesses[try] < fails;
		int size = guessing ? guesses[try] : (fits + fails) / 2;
		struct bitmap *bitmap = draw_at(banner, size);

		*(bitmap ? &fits : &fails) = size;
		if (bitmap) {
			g_free(best);
			best = bitmap;
			banner->last_size = size;
		}
	}

	return best;
}

static void set_room(struct banner *banner, int width, int height)
{
	banner->width = width;
	banner->height = height;
	lib.pango_layout_set_width(banner->layout, width * PANGO_SCALE);
}

/* A bitmap font is crisp only at its own size, and at whole multiples of that. */
static struct bitmap *draw_enlarged(struct banner *banner, struct box box)
{
	const struct typeface *face = &banner->face;
	int asked = face->size ? MAX(1, (int)(face->size / face->own_size)) : 0;

	for (int scale = asked ?: box.height / 4; scale >= MAX(asked, 1); scale--) {
		g_autofree struct bitmap *small = NULL;
		struct bitmap *large;

		set_room(banner, box.width / scale, box.height / scale);
		small = banner->width && banner->height ? draw_at(banner, face->own_size) : NULL;
		if (!small)
			continue;

		large = bitmap_new(box.width, box.height, BLACK);
		bitmap_place(large, small, scale);

		return large;
	}

	return NULL;
}

static int legible_size(const char *text)
{
	for (; *text; text = g_utf8_next_char(text)) {
		gunichar c = g_utf8_get_char(text);

		if (is_dense(c) && g_unichar_isalpha(c))
			return LEGIBLE_DENSE;
	}

	return LEGIBLE;
}

bool banner_draw(struct banner *banner, const char *text, struct bitmap *to,
		 struct box box, GError **error)
{
	/* A word is broken only if it would otherwise be too small to read. */
	static const PangoWrapMode modes[] = { PANGO_WRAP_WORD, PANGO_WRAP_WORD_CHAR };
	g_autofree struct bitmap *bitmap = NULL;
	gunichar missing;

	set_room(banner, box.width, box.height);

	/* No font has so small a character, and a huge text would take long to lay out. */
	if (g_utf8_strlen(text, -1) <= banner->width * banner->height / 8) {
		lib.pango_layout_set_text(banner->layout, text, -1);
		lib.pango_font_description_set_absolute_size(banner->face.font,
							     LEGIBLE * PANGO_SCALE);
		lib.pango_layout_set_font_description(banner->layout, banner->face.font);
		missing = fonts_missing(banner->layout, text);
		if (missing)
			return fonts_explain(missing, error);

		for (size_t i = 0; i < G_N_ELEMENTS(modes) && !bitmap; i++) {
			lib.pango_layout_set_wrap(banner->layout, modes[i]);
			if (banner->face.own_size)
				bitmap = draw_enlarged(banner, box);
			else if (banner->face.size)
				bitmap = draw_at(banner, banner->face.size);
			else
				bitmap = draw_largest(banner, legible_size(text));
		}
	}

	if (!bitmap && banner->face.size)
		return fail(error, "the text does not fit %dx%d pixels; %s", box.width, box.height,
			    "give --font a smaller size, or none");
	if (!bitmap)
		return fail(error, "the text is too long to be legible on %dx%d pixels; shorten it",
			    box.width, box.height);

	bitmap_copy(to, box.x, box.y, bitmap, bitmap_box(bitmap));

	return true;
}
