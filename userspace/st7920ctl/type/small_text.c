// SPDX-License-Identifier: GPL-2.0-only
/* Small text that is as crisp as a pixel font. */

#include <string.h>

#include "type/fonts.h"
#include "type/small_text.h"

/* The first is hinted by hand at this size, and the second has bitmaps at the other. */
#define FAMILIES	"DejaVu Sans,WenQuanYi Zen Hei Sharp"
#define SIZE		10
#define DENSE_SIZE	12

/* Room for the ink, on each side of the baseline. */
#define ABOVE		14
#define BELOW		5

#define DIGIT_WIDTH	5
#define MARK		"\ufffd"

struct small_text {
	struct typeface face;
	PangoLayout *layout;
};

struct small_text *small_text_new(GError **error)
{
	struct small_text small;

	if (!typeface_open(&small.face, NULL, error))
		return NULL;

	lib.pango_font_description_set_family(small.face.font, FAMILIES);
	lib.pango_font_description_set_absolute_size(small.face.font, SIZE * PANGO_SCALE);
	small.layout = lib.pango_layout_new(lib.pango_font_map_create_context(small.face.map));

	return g_memdup2(&small, sizeof(small));
}

static void lay_out(struct small_text *small, const char *text)
{
	PangoAttrList *sizes = lib.pango_attr_list_new();

	for (const char *at = text; *at; at = g_utf8_next_char(at)) {
		PangoAttribute *larger;

		if (!is_dense(g_utf8_get_char(at)))
			continue;

		larger = lib.pango_attr_size_new_absolute(DENSE_SIZE * PANGO_SCALE);
		larger->start_index = at - text;
		larger->end_index = g_utf8_next_char(at) - text;
		lib.pango_attr_list_change(sizes, larger);
	}

	lib.pango_layout_set_text(small->layout, text, -1);
	lib.pango_layout_set_attributes(small->layout, sizes);
	lib.pango_attr_list_unref(sizes);
}

/* Only drawing a glyph tells where hinting puts its pixels. Its font keeps the answer. */
static const struct box *ink_of(PangoFont *font, PangoGlyph glyph)
{
	GHashTable *known = g_object_get_data(G_OBJECT(font), "ink");
	g_autofree struct bitmap *sheet = NULL;
	struct box *ink;

	if (!known) {
		known = g_hash_table_new_full(NULL, NULL, NULL, g_free);
		g_object_set_data_full(G_OBJECT(font), "ink", known,
				       (GDestroyNotify)g_hash_table_unref);
	}

	ink = g_hash_table_lookup(known, GUINT_TO_POINTER(glyph));
	if (ink)
		return ink;

	sheet = bitmap_new(3 * SIZE, ABOVE + BELOW, BLACK);
	fonts_draw_glyph(font, glyph, sheet, SIZE / 2, ABOVE);
	ink = g_new(struct box, 1);
	*ink = bitmap_bounds(sheet, WHITE / 2 + 1, true);
	ink->x -= SIZE / 2;
	g_hash_table_insert(known, GUINT_TO_POINTER(glyph), ink);

	return ink;
}

/*
 * Pango spaces letters as if they were not hinted, so that some touch and others gape.
 * This leaves one pixel between those that do not join, and gives all digits one width.
 */
static void respace(const PangoLayoutRun *run, const char *text, bool bold)
{
	PangoGlyphString *glyphs = run->glyphs;

	for (int i = 0; i < glyphs->num_glyphs; i++) {
		gunichar c = g_utf8_get_char(text + run->item->offset + glyphs->log_clusters[i]);
		PangoGlyphGeometry *geometry = &glyphs->glyphs[i].geometry;
		const struct box *ink;
		int width;

		if (is_dense(c) || !geometry->width ||
		    (i + 1 < glyphs->num_glyphs && !glyphs->glyphs[i + 1].geometry.width))
			continue;

		ink = ink_of(run->item->analysis.font, glyphs->glyphs[i].glyph);
		if (!ink->width)
			continue;

		width = MAX(ink->width, c >= '0' && c <= '9' ? DIGIT_WIDTH + bold : 0);
		if (c == '.' || c == ':')
			width += 2;
		geometry->x_offset = ((width - ink->width) / 2 - ink->x) * PANGO_SCALE;
		geometry->width = (width + 1) * PANGO_SCALE;
	}
}

static void mark_missing(struct small_text *small, GString *text, GError **complaint)
{
	gunichar c;

	for (int tries = 0; tries < 256 && (c = fonts_missing(small->layout, text->str)); tries++) {
		char utf8[8] = "";

		if (complaint && !*complaint)
			fonts_explain(c, complaint);

		g_unichar_to_utf8(c, utf8);
		g_string_replace(text, utf8, strcmp(utf8, MARK) ? MARK : "?", 0);
		lay_out(small, text->str);
	}
}

struct bitmap *small_text_draw(struct small_text *small, const char *text, bool bold, int *ascent,
			       bool *right_to_left, GError **complaint)
{
	g_autoptr(GString) shown = g_string_new(text);
	g_autofree struct bitmap *sheet = NULL;
	struct bitmap *bitmap;
	PangoLayoutLine *line;
	struct box ink;
	int width = 0;

	*ascent = 0;
	if (!*text)
		return bitmap_new(0, 0, BLACK);

	lib.pango_font_description_set_weight(small->face.font,
					      bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
	lib.pango_layout_set_font_description(small->layout, small->face.font);
	lay_out(small, text);
	mark_missing(small, shown, complaint);

	line = lib.pango_layout_get_line(small->layout, 0);
	*right_to_left = line->resolved_dir == PANGO_DIRECTION_RTL;
	for (const GSList *link = line->runs; link; link = link->next) {
		const PangoLayoutRun *run = link->data;

		respace(run, shown->str, bold);
		for (int i = 0; i < run->glyphs->num_glyphs; i++)
			width += run->glyphs->glyphs[i].geometry.width;
	}

	sheet = bitmap_new(MAX(PANGO_PIXELS(width), 1), ABOVE + BELOW, BLACK);
	fonts_draw_line(line, sheet, 0, ABOVE);
	ink = bitmap_bounds(sheet, WHITE / 2 + 1, true);
	if (!ink.width)
		return bitmap_new(0, 0, BLACK);

	/* Without the pixel after the last letter. */
	width = MAX(ink.x + ink.width, sheet->width - 1);
	*ascent = MAX(ABOVE - ink.y, 0);
	bitmap = bitmap_new(width, *ascent + MAX(ink.y + ink.height - ABOVE, 0), BLACK);
	bitmap_copy(bitmap, 0, 0, sheet, (struct box){ 0, ABOVE - *ascent, width, bitmap->height });
	bitmap_threshold(bitmap, WHITE / 2 + 1);

	return bitmap;
}
