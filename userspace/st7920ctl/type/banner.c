// SPDX-License-Identifier: GPL-2.0-only
/* Draws text as large as fits a box: Pango lays it out, and this file finds the size. */

#include <string.h>

#include "type/banner.h"
#include "type/fonts.h"
#include "util/match.h"

/* The least legible font sizes in pixels: for Latin, and for scripts with many strokes. */
#define LEGIBLE		9
#define LEGIBLE_DENSE	12

/*
 * The largest font size to try, in heights of the box. Without a limit, flat text such as a row of
 * dots would grow until it is as wide as the display.
 */
#define MOST_HEIGHTS	2

/* The height of DejaVu Sans's digits, as a fraction of the font size. */
#define DIGIT_HEIGHT	0.73

struct banner {
	int width, height;	/* of the box that is being drawn in */
	enum alignment alignment;
	PangoLayout *layout;
	struct typeface face;
	int last_size;		/* the first size to try, as a text is often like the last */
	int most_size;		/* or 0 */
	struct icons icons;
	bool steady;		/* measure digits as zeros, so the text does not jump */
	const char *text;	/* the text being drawn */
	GHashTable *symbols;	/* the characters that no font has, and that we draw ourselves */
};

static struct banner *new_with(struct typeface face, enum alignment alignment)
{
	struct banner *banner = g_new0(struct banner, 1);

	banner->alignment = alignment;
	banner->face = face;
	banner->layout = lib.pango_layout_new(lib.pango_font_map_create_context(face.map));
	banner->symbols = g_hash_table_new(NULL, NULL);

	return banner;
}

struct banner *banner_new(const char *font, enum alignment alignment, GError **error)
{
	struct typeface face;

	return typeface_open(&face, font, error) ? new_with(face, alignment) : NULL;
}

struct banner *banner_new_for_screen(GError **error)
{
	struct typeface face;
	struct banner *banner;

	if (!typeface_open_for_screen(&face, error))
		return NULL;

	lib.pango_font_description_set_weight(face.font, PANGO_WEIGHT_BOLD);
	banner = new_with(face, ALIGN_CENTRE);
	banner->steady = true;

	return banner;
}

void banner_set_icons(struct banner *banner, struct icons icons)
{
	banner->icons = icons;
}

void banner_limit_size(struct banner *banner, int most)
{
	banner->most_size = most;
}

int banner_last_size(const struct banner *banner)
{
	return banner->last_size;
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

	tidy = replace(tidy, "\\t", " ");
	/* Remove controls, byte-order marks and U+FE0F, which asks for an emoji in colour. */
	tidy = replace(tidy, "[^\\P{Cc}\\n]|\\x{feff}|\\x{fe0f}", "");
	tidy = replace(tidy, "^[\\s\\p{Z}]+|(?<![\\s\\p{Z}])[\\s\\p{Z}]++$", "");

	return replace(tidy, "(?<! ) ++(?=\\n)", "");
}

/* Return the icon or symbol to draw in place of @c at the font size @size, or NULL. */
static const struct glyph *picture_for(const struct banner *banner, gunichar c, double size)
{
	const struct glyph *icon = icons_find(banner->icons, c);

	if (icon || !g_hash_table_contains(banner->symbols, GUINT_TO_POINTER(c)))
		return icon;

	/* Enlarge the built-in symbol to suit the font: unscaled, it suits a font size of 10. */
	return own_symbol(c, MAX((int)(size / 10), 1)) ?: driver_glyph(c, true);
}

/* Return how far @picture reaches above the baseline when centred on the digits' height. */
static int ascent_of(const struct glyph *picture, double size)
{
	return (picture->bitmap->height + (int)(size * DIGIT_HEIGHT + 0.5)) / 2;
}

/* Give Pango a text, and have it leave room for each picture in it. */
static void set_text(struct banner *banner, const char *text, double size)
{
	PangoAttrList *list = fonts_attributes_for(&banner->face, text);

	for (const char *at = text; *at; at = g_utf8_next_char(at)) {
		const struct glyph *picture = picture_for(banner, g_utf8_get_char(at), size);
		PangoRectangle room;

		if (!picture)
			continue;

		room = (PangoRectangle){ 0, -ascent_of(picture, size) * PANGO_SCALE,
					 (picture->bitmap->width + 1) * PANGO_SCALE,
					 picture->bitmap->height * PANGO_SCALE };
		fonts_set_attribute(list, lib.pango_attr_shape_new(&room, &room), text,
				    (int)(at - text));
	}

	lib.pango_font_description_set_absolute_size(banner->face.font, size * PANGO_SCALE);
	lib.pango_layout_set_font_description(banner->layout, banner->face.font);
	lib.pango_layout_set_text(banner->layout, text, -1);
	lib.pango_layout_set_attributes(banner->layout, list);
	lib.pango_attr_list_unref(list);
}

/* Draw the icons and built-in symbols of a line of text that starts at @x. */
static void draw_pictures(const struct banner *banner, const PangoLayoutLine *line, double size,
			  struct bitmap *bitmap, int x, int baseline)
{
	x *= PANGO_SCALE;
	for (const GSList *link = line->runs; link; link = link->next) {
		const PangoLayoutRun *run = link->data;

		for (int i = 0; i < run->glyphs->num_glyphs; i++) {
			int offset = run->item->offset + run->glyphs->log_clusters[i];
			const struct glyph *picture =
				picture_for(banner, g_utf8_get_char(banner->text + offset), size);

			if (picture)
				bitmap_paste(bitmap, PANGO_PIXELS(x),
					     baseline - ascent_of(picture, size), picture->bitmap);
			x += run->glyphs->glyphs[i].geometry.width;
		}
	}
}

/*
 * Draw the layout on a new bitmap, @border pixels inside its edges. This places each line itself,
 * as Pango would swap left and right for Hebrew and Arabic.
 */
static struct bitmap *draw_lines(const struct banner *banner, double size, int height, int border)
{
	struct bitmap *sheet = bitmap_new(banner->width + 2 * border, height + 2 * border, BLACK);
	PangoLayoutIter *iter = lib.pango_layout_get_iter(banner->layout);

	do {
		PangoLayoutLine *line = lib.pango_layout_iter_get_line_readonly(iter);
		int y = border + PANGO_PIXELS(lib.pango_layout_iter_get_baseline(iter)), x;
		PangoRectangle room;

		lib.pango_layout_iter_get_line_extents(iter, NULL, &room);
		x = border +
		    (banner->width - PANGO_PIXELS(room.width)) * (int)banner->alignment / 2;
		fonts_draw_line(line, sheet, x, y);
		draw_pictures(banner, line, size, sheet, x, y);
	} while (lib.pango_layout_iter_next_line(iter));
	lib.pango_layout_iter_free(iter);

	return sheet;
}

/*
 * Draw the text at the font size @size, or return NULL if it does not fit. The fit is judged by the
 * drawn pixels, as hinting and slant take them outside Pango's boxes.
 */
static struct bitmap *draw_at(struct banner *banner, double size)
{
	g_autofree char *measured = g_strdup(banner->text);
	g_autofree struct bitmap *sheet = NULL;
	int border = (int)size + 1, height, left, top;
	PangoRectangle ink, room;
	struct bitmap *result;
	struct box box;

	if (size > 4 * MOST_HEIGHTS * banner->height)
		return NULL;

	if (banner->steady)
		g_strdelimit(measured, "123456789", '0');
	set_text(banner, measured, size);
	lib.pango_layout_get_extents(banner->layout, &ink, &room);
	height = MAX(PANGO_PIXELS(room.height), 0);
	if (PANGO_PIXELS(room.width) > banner->width ||
	    PANGO_PIXELS(ink.height) > banner->height + 2 || height > banner->height + 4 * border)
		return NULL;

	sheet = draw_lines(banner, size, height, border);
	box = bitmap_bounds(sheet, WHITE / 2 + 1, true);
	if (box.width > banner->width || box.height > banner->height)
		return NULL;

	if (strcmp(measured, banner->text)) {
		g_free(sheet);
		set_text(banner, banner->text, size);
		sheet = draw_lines(banner, size, height, border);
	}

	/* Keep Pango's horizontal position if the text fits there, so a clock does not jitter. */
	left = CLAMP(box.x - border, 0, banner->width - box.width);
	top = (banner->height - box.height) / 2;
	result = bitmap_new(banner->width, banner->height, BLACK);
	bitmap_paste(result, left - box.x, top - box.y, sheet);
	bitmap_threshold(result, WHITE / 2 + 1);

	return result;
}

static struct bitmap *draw_largest(struct banner *banner, int least)
{
	int fits = least - 1, fails = (banner->most_size ?: MOST_HEIGHTS * banner->height) + 1;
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

/* Draw the text in a bitmap font, enlarged by a whole factor: it is crisp at no other size. */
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

/*
 * Note the symbols that we have to draw ourselves. Fail for any other character that no font has.
 */
static bool find_symbols(struct banner *banner, GError **error)
{
	for (;;) {
		gunichar c;

		set_text(banner, banner->text, LEGIBLE);
		c = fonts_missing(banner->layout, banner->text);
		if (!c)
			return true;
		if (typeface_load_others(&banner->face, banner->layout))
			continue;
		if (!(own_symbol(c, 1) || (g_unichar_ispunct(c) && driver_glyph(c, true))) ||
		    !g_hash_table_add(banner->symbols, GUINT_TO_POINTER(c)))
			return fonts_explain(c, error);
	}
}

bool banner_draw(struct banner *banner, const char *text, struct bitmap *to,
		 struct box box, GError **error)
{
	/* A word is broken only if it would otherwise be too small to read. */
	static const PangoWrapMode modes[] = { PANGO_WRAP_WORD, PANGO_WRAP_WORD_CHAR };
	g_autofree struct bitmap *bitmap = NULL;

	banner->text = text;
	set_room(banner, box.width, box.height);

	/* Under 8 pixels of area for each character, a text cannot fit and is slow to try. */
	if (g_utf8_strlen(text, -1) <= banner->width * banner->height / 8) {
		if (!find_symbols(banner, error))
			return false;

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
