// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws one line of text. Pango orders and shapes it; our own glyphs replace poor or missing ones.
 */

#include <string.h>

#include "type/fonts.h"
#include "type/label.h"

/* The pixels to allow for any glyph or icon: above the baseline, below it, and across. */
#define ABOVE		24
#define BELOW		14
#define WIDEST		16

#define MARK		0xfffd
/* The character that Pango gets in place of an icon. It joins no letter, and has no direction. */
#define PLACEHOLDER	'*'

static const struct {
	int size, dense_size, cap_height;
	PangoWeight weight;
} fonts[FONTS] = {
	[FONT_SMALL] = { 10, 12, 7, PANGO_WEIGHT_NORMAL },
	[FONT_BOLD] = { 10, 12, 7, PANGO_WEIGHT_BOLD },
	[FONT_LARGE] = { 15, 14, 11, PANGO_WEIGHT_BOLD },
};

struct typesetter {
	struct typeface face;
	PangoLayout *layout;
};

/* One character of a line. */
struct character {
	gunichar c;
	const struct glyph *picture;	/* an icon or a symbol in its place; or NULL */
	int offset;			/* in the text that Pango has */
};

/* A glyph that we draw in place of Pango's, and its x position in the line. */
struct placed {
	const struct glyph *glyph;
	int x;
};

/* A line that is being drawn. */
struct line {
	enum font font;
	GArray *characters;
	GString *text;
	GArray *placed;
	int x;		/* where the next glyph goes, in Pango's units */
	struct extent rigid;
};

struct typesetter *typesetter_new(GError **error)
{
	struct typesetter new;

	if (!typeface_open_for_screen(&new.face, error))
		return NULL;

	new.layout = lib.pango_layout_new(lib.pango_font_map_create_context(new.face.map));

	return g_memdup2(&new, sizeof(new));
}

int font_cap_height(enum font font)
{
	return fonts[font].cap_height;
}

static struct character *character_at(const struct line *line, guint i)
{
	return &g_array_index(line->characters, struct character, i);
}

/*
 * Reserve height in the line for a glyph that cannot be shortened: @height pixels, of which @ascent
 * are above the baseline.
 */
static void add_rigid(struct line *line, int ascent, int height)
{
	line->rigid.ascent = MAX(line->rigid.ascent, MIN(ascent, ABOVE));
	line->rigid.descent = MAX(line->rigid.descent, MIN(height - ascent, BELOW));
}

static void set_picture(struct line *line, struct character *character, const struct glyph *picture)
{
	character->picture = picture;
	add_rigid(line, picture->ascent, picture->bitmap->height);
}

static void add_character(struct line *line, gunichar c, struct icons icons)
{
	const struct glyph *icon = icons_find(icons, c);
	struct character character = { .c = c };

	/* Drop a skin tone, which only modifies the emoji before it. */
	if (!icon && c >= 0x1f3fb && c <= 0x1f3ff)
		return;

	if (icon) {
		set_picture(line, &character, icon);
	} else if (c == L'℃' || c == L'℉') {
		add_character(line, L'°', icons);
		character.c = c == L'℃' ? 'C' : 'F';
	} else {
		character.picture = own_symbol(c, line->font == FONT_LARGE ? 2 : 1);
	}
	g_array_append_val(line->characters, character);
}

/* Set @line as Pango's text. Scripts like Chinese get their own font size, and are never bold. */
static void lay_out(struct typesetter *typesetter, struct line *line)
{
	int dense_size = fonts[line->font].dense_size * PANGO_SCALE;
	PangoAttrList *list;
	const char *text;

	g_string_truncate(line->text, 0);
	for (guint i = 0; i < line->characters->len; i++) {
		struct character *character = character_at(line, i);

		character->offset = (int)line->text->len;
		g_string_append_unichar(line->text,
					character->picture ? PLACEHOLDER : character->c);
	}

	text = line->text->str;
	list = fonts_attributes_for(&typesetter->face, text);
	for (const char *at = text; *at; at = g_utf8_next_char(at)) {
		/* Joined to an f, an l can no longer be told from an I. */
		if (*at == 'f')
			fonts_set_attribute(list, lib.pango_attr_font_features_new("liga=0"), text,
					    (int)(at - text));
		if (!is_dense(g_utf8_get_char(at)))
			continue;

		fonts_set_attribute(list, lib.pango_attr_size_new_absolute(dense_size), text,
				    (int)(at - text));
		fonts_set_attribute(list, lib.pango_attr_weight_new(PANGO_WEIGHT_NORMAL), text,
				    (int)(at - text));
	}

	lib.pango_layout_set_text(typesetter->layout, line->text->str, -1);
	lib.pango_layout_set_attributes(typesetter->layout, list);
	lib.pango_attr_list_unref(list);
}

/* Replace a character that Pango lacks: a symbol from the driver's fonts, or else U+FFFD. */
static void replace_missing(struct line *line, gunichar c, GError **complaint)
{
	bool symbol = g_unichar_ispunct(c);
	const struct glyph *glyph = symbol ? driver_glyph(c, line->font == FONT_LARGE) : NULL;

	if (!glyph && complaint && !*complaint)
		fonts_explain(c, complaint);

	for (guint i = 0; i < line->characters->len; i++) {
		struct character *character = character_at(line, i);

		if (character->c == c && glyph)
			set_picture(line, character, glyph);
		else if (character->c == c)
			character->c = c == MARK ? '?' : MARK;
	}
}

/*
 * Return the box around a glyph's pixels. Only drawing the glyph tells where hinting puts them, so
 * the result is cached in @font.
 */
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

	sheet = bitmap_new(3 * WIDEST, ABOVE + BELOW, BLACK);
	fonts_draw_glyph(font, glyph, sheet, WIDEST, ABOVE);
	ink = g_new(struct box, 1);
	*ink = bitmap_bounds(sheet, WHITE / 2 + 1, true);
	ink->x -= WIDEST;
	g_hash_table_insert(known, GUINT_TO_POINTER(glyph), ink);

	return ink;
}

static int compare_offsets(const void *offset, const void *character)
{
	return *(const int *)offset - ((const struct character *)character)->offset;
}

/* Return the character that glyph @i of a run begins with. */
static const struct character *character_of(const struct line *line, const PangoLayoutRun *run,
					    int i)
{
	int offset = run->item->offset + run->glyphs->log_clusters[i];

	return bsearch(&offset, line->characters->data, line->characters->len,
		       sizeof(struct character), compare_offsets);
}

/* Tell whether glyph @i of a run stands for one character, with no accent of its own after it. */
static bool stands_alone(const PangoGlyphString *glyphs, int i)
{
	return glyphs->glyphs[i].geometry.width &&
	       (i + 1 == glyphs->num_glyphs || glyphs->glyphs[i + 1].geometry.width);
}

/*
 * Pango spaces letters as if they were not hinted, so that some touch and others gape.
 * Leave one pixel after a letter, and one more on each side of a point or a colon.
 */
static void respace(PangoFont *font, PangoGlyphInfo *info, gunichar c)
{
	const struct box *ink = ink_of(font, info->glyph);
	int margin = c == '.' || c == ':';

	if (!ink->width)
		return;

	info->geometry.x_offset = (margin - ink->x) * PANGO_SCALE;
	info->geometry.width = (ink->width + 2 * margin + 1) * PANGO_SCALE;
}

/* Tell whether @c is of a script too detailed to be shortened to fit a row. Georgian is not one. */
static bool needs_its_height(gunichar c)
{
	return is_dense(c) && g_unichar_get_script(c) != G_UNICODE_SCRIPT_GEORGIAN;
}

/* Set the widths of a Pango run's glyphs, and blank those that our own glyphs replace. */
static void place_run(struct line *line, const PangoLayoutRun *run)
{
	for (int i = 0; i < run->glyphs->num_glyphs; i++) {
		const struct character *character = character_of(line, run, i);
		PangoGlyphInfo *info = &run->glyphs->glyphs[i];
		struct placed own = { character->picture, PANGO_PIXELS(line->x) };
		bool plain = stands_alone(run->glyphs, i) && !is_dense(character->c);

		if (!character->picture && needs_its_height(character->c)) {
			const struct box *ink = ink_of(run->item->analysis.font, info->glyph);

			if (ink->width)
				add_rigid(line,
					  ABOVE - ink->y - PANGO_PIXELS(info->geometry.y_offset),
					  ink->height);
		}

		if (!info->geometry.width)
			continue;
		if (!own.glyph && plain)
			own.glyph = own_letter(line->font, character->c);

		if (own.glyph) {
			g_array_append_val(line->placed, own);
			info->glyph = PANGO_GLYPH_EMPTY;
			info->geometry.width = (own.glyph->bitmap->width + 1) * PANGO_SCALE;
		} else if (character->c == g_utf8_get_char(FIGURE_SPACE)) {
			info->geometry.width =
				(own_letter(line->font, '0')->bitmap->width + 1) * PANGO_SCALE;
		} else if (plain) {
			respace(run->item->analysis.font, info, character->c);
		}
		line->x += info->geometry.width;
	}
}

/* Crop the text on @sheet into a label. The baseline is ABOVE pixels from the top of @sheet. */
static struct label crop(const struct bitmap *sheet)
{
	struct box ink = bitmap_bounds(sheet, WHITE / 2 + 1, true);
	struct label label = { 0 };

	/* Leave out the blank pixel column after the last letter. */
	label.width = MAX(ink.x + ink.width, sheet->width - 1);
	if (ink.width)
		label.ink = (struct extent){ MAX(ABOVE - ink.y, 0),
					     MAX(ink.y + ink.height - ABOVE, 0) };

	label.bitmap = bitmap_new(label.width, label.ink.ascent + label.ink.descent, BLACK);
	bitmap_copy(label.bitmap, 0, 0, sheet,
		    (struct box){ 0, ABOVE - label.ink.ascent, label.width, label.bitmap->height });
	bitmap_threshold(label.bitmap, WHITE / 2 + 1);

	return label;
}

static struct label draw_line(struct line *line, PangoLayoutLine *runs)
{
	g_autofree struct bitmap *sheet = NULL;
	struct label label;

	for (const GSList *link = runs->runs; link; link = link->next)
		place_run(line, link->data);

	sheet = bitmap_new(MAX(PANGO_PIXELS(line->x), 1), ABOVE + BELOW, BLACK);
	fonts_draw_line(runs, sheet, 0, ABOVE);
	for (guint i = 0; i < line->placed->len; i++) {
		const struct placed *own = &g_array_index(line->placed, struct placed, i);

		bitmap_copy(sheet, own->x, ABOVE - own->glyph->ascent, own->glyph->bitmap,
			    bitmap_box(own->glyph->bitmap));
	}

	label = crop(sheet);
	label.right_to_left = runs->resolved_dir == PANGO_DIRECTION_RTL;
	label.rigid = line->rigid;

	return label;
}

struct label label_draw(struct typesetter *typesetter, const char *text, enum font font,
			struct icons icons, GError **complaint)
{
	g_autoptr(GArray) characters = g_array_new(FALSE, FALSE, sizeof(struct character));
	g_autoptr(GArray) placed = g_array_new(FALSE, FALSE, sizeof(struct placed));
	g_autoptr(GString) shown = g_string_new(NULL);
	struct line line = { font, characters, shown, placed, .x = 0 };
	gunichar missing;

	if (!*text)
		return (struct label){ .bitmap = bitmap_new(0, 0, BLACK) };

	for (; *text; text = g_utf8_next_char(text))
		add_character(&line, g_utf8_get_char(text), icons);

	lib.pango_font_description_set_absolute_size(typesetter->face.font,
						     fonts[font].size * PANGO_SCALE);
	lib.pango_font_description_set_weight(typesetter->face.font, fonts[font].weight);
	lib.pango_layout_set_font_description(typesetter->layout, typesetter->face.font);
	lay_out(typesetter, &line);
	for (guint tries = 0; tries <= characters->len + 1; tries++) {
		missing = fonts_missing(typesetter->layout, shown->str);
		if (!missing)
			break;
		if (!typeface_load_others(&typesetter->face, typesetter->layout))
			replace_missing(&line, missing, complaint);
		lay_out(typesetter, &line);
	}

	return draw_line(&line, lib.pango_layout_get_line(typesetter->layout, 0));
}
