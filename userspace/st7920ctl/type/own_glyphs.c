// SPDX-License-Identifier: GPL-2.0-only
/* The glyphs that do not come from Pango: those drawn in userspace/fonts, and the driver's. */

#include "screen/charset/accents.h"
#include "screen/text/utf8_decode.h"
#include "shared/drawn_font.h"
#include "shared/driver_font.h"
#include "type/embed.h"
#include "type/own_glyphs.h"

/* The lowest character that is looked up as a symbol: Unicode's symbols start with the arrows. */
#define FIRST_SYMBOL	0x2190
#define FIRST_CJK	0x2e80
#define UNIFONT_ASCENT	14

EMBED(small_file, "screen-small.txt");
EMBED(bold_file, "screen-bold.txt");
EMBED(large_file, "screen-large.txt");
EMBED(symbols_file, "5x8.txt");

const struct glyph *icons_find(struct icons icons, gunichar c)
{
	for (int i = icons.count - 1; i >= 0; i--)
		if (icons.glyphs[i].c == c)
			return &icons.glyphs[i];

	return NULL;
}

static struct glyph *find(GHashTable **glyphs, guint key)
{
	if (!*glyphs)
		*glyphs = g_hash_table_new(NULL, NULL);

	return g_hash_table_lookup(*glyphs, GUINT_TO_POINTER(key));
}

static struct glyph *add(GHashTable *glyphs, guint key, struct glyph glyph)
{
	struct glyph *kept = g_memdup2(&glyph, sizeof(glyph));

	g_hash_table_insert(glyphs, GUINT_TO_POINTER(key), kept);

	return kept;
}

static void take_drawn(const struct drawn_glyph *drawn, void *glyphs)
{
	struct bitmap *bitmap = bitmap_new(drawn->width, drawn->height, BLACK);

	for (int y = 0; y < drawn->height; y++)
		for (int x = 0; x < drawn->width; x++)
			*pixel_at(bitmap, x, y) = drawn->rows[y][x] == '#' ? WHITE : BLACK;

	add(glyphs, drawn->c, (struct glyph){ drawn->c, bitmap, drawn->height - 1 });
}

/* Look @c up in a font's @file, which is read into *@glyphs the first time. */
static const struct glyph *find_drawn(GHashTable **glyphs, const char *file, gunichar c)
{
	if (!*glyphs) {
		*glyphs = g_hash_table_new(NULL, NULL);
		if (!drawn_font_read(file, take_drawn, *glyphs))
			g_error("a font that is built in is malformed");
	}

	return find(glyphs, c);
}

const struct glyph *own_letter(enum font font, gunichar c)
{
	static const char * const files[FONTS] = { small_file, bold_file, large_file };
	static GHashTable *glyphs[FONTS];

	return find_drawn(&glyphs[font], files[font], c);
}

/* Return the character that the driver reads an emoji as, such as a note for 🎵. */
static gunichar meant_by(gunichar c)
{
	struct st7920_decoder decoder = { 0 };
	char utf8[6];
	int len = g_unichar_to_utf8(c, utf8), meant = 0;

	for (int i = 0; i < len; i++)
		meant = st7920_decode(&decoder, (u8)utf8[i]);

	return MAX(meant, 0);
}

/* Return @bitmap without the blank columns at its sides, @scale times as large. */
static struct bitmap *trim_and_enlarge(const struct bitmap *bitmap, int scale)
{
	struct box ink = bitmap_bounds(bitmap, WHITE, true);
	g_autofree struct bitmap *trimmed = bitmap_new(MAX(ink.width, 1), bitmap->height, BLACK);
	struct bitmap *large = bitmap_new(trimmed->width * scale, trimmed->height * scale, BLACK);

	bitmap_copy(trimmed, 0, 0, bitmap,
		    (struct box){ ink.width ? ink.x : 0, 0, trimmed->width, trimmed->height });
	bitmap_place(large, trimmed, scale);

	return large;
}

const struct glyph *own_symbol(gunichar c, int scale)
{
	static GHashTable *drawn, *scaled;
	const struct glyph *symbol = NULL, *known;
	guint key;

	if (c < FIRST_SYMBOL || (c >= FIRST_CJK && c <= 0xffff))
		return NULL;

	for (c = meant_by(c); !symbol && c >= FIRST_SYMBOL; c = st7920_fallback(c))
		symbol = find_drawn(&drawn, symbols_file, c);
	if (!symbol)
		return NULL;

	key = scale << 16 | symbol->c;
	known = find(&scaled, key);
	if (known)
		return known;

	/* An enlarged symbol is taller than the capitals beside it, so lower it a little. */
	return add(scaled, key, (struct glyph){ symbol->c, trim_and_enlarge(symbol->bitmap, scale),
						symbol->ascent * scale - scale / 2 });
}

/* Return a glyph of one of the driver's fonts as a bitmap, or NULL. */
static struct bitmap *read_glyph(gunichar c, int width, int height)
{
	static const struct st7920_font *fonts[3];
	static bool tried[3];
	int which = width / 8, pitch = (width + 7) / 8;
	g_autofree struct bitmap *bitmap = NULL;
	const u8 *bits;

	if (!tried[which])
		fonts[which] = driver_font_read(width, height);
	tried[which] = true;

	bits = st7920_font_glyph(fonts[which], c);
	if (!bits)
		return NULL;

	bitmap = bitmap_new(width, height, BLACK);
	for (int y = 0; y < height; y++)
		for (int x = 0; x < width; x++)
			*pixel_at(bitmap, x, y) = bits[y * pitch + x / 8] & 0x80 >> x % 8 ? WHITE :
											    BLACK;

	return trim_and_enlarge(bitmap, 1);
}

const struct glyph *driver_glyph(gunichar c, bool large)
{
	static GHashTable *known[2];
	struct glyph *glyph = find(&known[large], c);
	struct bitmap *bitmap;

	if (glyph)
		return glyph;

	bitmap = large ? NULL : read_glyph(c, 5, 8);
	if (bitmap)
		return add(known[large], c, (struct glyph){ c, bitmap, bitmap->height - 1 });

	bitmap = read_glyph(c, 8, 16) ?: read_glyph(c, 16, 16);

	return bitmap ? add(known[large], c, (struct glyph){ c, bitmap, UNIFONT_ASCENT }) : NULL;
}
