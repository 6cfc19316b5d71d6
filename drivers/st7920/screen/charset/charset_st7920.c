// SPDX-License-Identifier: GPL-2.0-only
/* Finds a character in the ST7920's ROMs, its CGRAM or a font. */

#include <linux/array_size.h>
#include <linux/nls.h>

#include "accents.h"
#include "charset.h"

/* The ranges of GB2312 or Big5 codes that each Chinese ROM has. */
static const struct {
	u8 min_low;
	u16 ranges[5][2];
} st7920_roms[] = {
	[ST7920_GB2312] = { 0xa1, { { 0xa1a1, 0xa1fe }, { 0xa2b1, 0xa6d8 }, { 0xa7a1, 0xa8ba },
				    { 0xa8c5, 0xa9ef }, { 0xb0a1, 0xf7fe } } },
	[ST7920_BIG5] = { 0x40, { { 0xa140, 0xa3bf }, { 0xa440, 0xc67e }, { 0xc940, 0xd75f } } },
};

/* Code page 437's symbols, by their code. The NLS table has control characters there. */
static const u16 st7920_symbols[] = {
	0x0000, 0x263a, 0x263b, 0x2665, 0x2666, 0x2663, 0x2660, 0x2022,
	0x25d8, 0x25cb, 0x25d9, 0x2642, 0x2640, 0x266a, 0x266b, 0x263c,
	0x25ba, 0x25c4, 0x2195, 0x203c, 0x00b6, 0x00a7, 0x25ac, 0x21a8,
	0x2191, 0x2193, 0x2192, 0x2190, 0x221f, 0x2194, 0x25b2, 0x25bc,
};

#define MICRO		0x00b5
#define MU		0x03bc
#define HOUSE		0x2302
#define FIRST_HCGROM	0x02
#define LAST_HCGROM	0x7f

/* Returns the one or two bytes that @table has for @c, or 0. */
static u16 st7920_encode(struct nls_table *table, u32 c)
{
	u8 bytes[NLS_MAX_CHARSET_SIZE];

	switch (table && c <= 0xffff ? table->uni2char(c, bytes, sizeof(bytes)) : 0) {
	case 1:
		return bytes[0];
	case 2:
		return bytes[0] << 8 | bytes[1];
	default:
		return 0;
	}
}

static u8 st7920_half_width_code(u32 c)
{
	unsigned int i;

	if (c < 0x80)
		return c >= ' ' && c <= '~' ? c : 0;
	if (c >= ST7920_FIRST_CODE + FIRST_HCGROM && c <= ST7920_FIRST_CODE + LAST_HCGROM)
		return c - ST7920_FIRST_CODE;

	for (i = 1; i < ARRAY_SIZE(st7920_symbols); i++)
		if (st7920_symbols[i] == c)
			return i;

	return c == HOUSE ? LAST_HCGROM : 0;
}

static u16 st7920_chinese_code(const struct st7920_charset *charset, u32 c)
{
	u16 code = st7920_encode(charset->parts->chinese, c);
	unsigned int i;

	if (!code || (code & 0xff) < st7920_roms[charset->rom].min_low)
		return 0;

	for (i = 0; i < ARRAY_SIZE(st7920_roms->ranges); i++)
		if (code >= st7920_roms[charset->rom].ranges[i][0] &&
		    code <= st7920_roms[charset->rom].ranges[i][1])
			return code;

	return 0;
}

bool st7920_charset_turned(const struct st7920_charset *charset)
{
	return charset->upside_down &&
	       (charset->vga || charset->small || charset->parts->fonts[ST7920_NARROW_FONT]);
}

static bool st7920_is_east_asian(u32 c)
{
	return (c >= 0x2e80 && c < 0xa4d0) || (c >= 0xac00 && c < 0xd800) ||
	       (c >= 0xf900 && c < 0xfb00) || (c >= 0xff00 && c <= 0xff60);
}

/*
 * Each st7920_find*() returns true to end the search for @c: it has filled in @symbol, or a font or
 * table has to be loaded first.
 */
static bool st7920_find_in_font(struct st7920_charset *charset, enum st7920_part font, u32 c,
				struct st7920_symbol *symbol)
{
	const u8 *dots = st7920_font_glyph(charset->parts->fonts[font], c);
	u8 width = font == ST7920_WIDE_FONT ? 2 : 1;

	if (dots)
		*symbol = (struct st7920_symbol){ ST7920_IN_FONT, width, c, dots };

	return !st7920_charset_ask(charset, font) || dots;
}

static bool st7920_find_in_cp437(struct st7920_charset *charset, u32 c,
				 struct st7920_symbol *symbol)
{
	u16 code = st7920_half_width_code(c);

	if (!code && c >= 0x80)
		code = st7920_encode(charset->parts->cp437, c);

	if (code >= FIRST_HCGROM && code <= LAST_HCGROM && !st7920_charset_turned(charset))
		*symbol = (struct st7920_symbol){ ST7920_IN_ROM, 1, code };
	else if (code && charset->vga)
		*symbol =
			(struct st7920_symbol){ ST7920_IN_FONT, 1, c, charset->vga + 16UL * code };
	else
		return c >= 0x80 && charset->vga &&
		       !st7920_charset_ask(charset, ST7920_CP437_TABLE);

	return true;
}

static bool st7920_find_in_chinese(struct st7920_charset *charset, u32 c,
				   struct st7920_symbol *symbol)
{
	u16 code;

	if (charset->rom == ST7920_NO_CHINESE || st7920_charset_turned(charset))
		return false;

	code = st7920_chinese_code(charset, c);
	if (code)
		*symbol = (struct st7920_symbol){ ST7920_IN_ROM, 2, code };

	return !st7920_charset_ask(charset, ST7920_CHINESE_TABLE) || code;
}

static bool st7920_find(struct st7920_charset *charset, u32 c, struct st7920_symbol *symbol)
{
	if (charset->small)
		return st7920_find_in_font(charset, ST7920_SMALL_FONT, c, symbol);

	/* If the kernel has no 8x16 font, upside-down text takes even ASCII from a font file. */
	if (charset->upside_down && !charset->vga &&
	    st7920_find_in_font(charset, ST7920_NARROW_FONT, c, symbol))
		return true;

	if (c < 0x80)
		return st7920_find_in_cp437(charset, c, symbol);

	if (!st7920_is_east_asian(c) &&
	    (st7920_find_in_font(charset, ST7920_NARROW_FONT, c, symbol) ||
	     st7920_find_in_cp437(charset, c == MU ? MICRO : c, symbol)))
		return true;

	return st7920_find_in_chinese(charset, c, symbol) ||
	       st7920_find_in_font(charset, ST7920_WIDE_FONT, c, symbol);
}

struct st7920_symbol st7920_charset_lookup(struct st7920_charset *charset, u32 c)
{
	struct st7920_symbol symbol = { ST7920_MISSING, 1 };

	if (c < ' ' || (c >= 0x7f && c < 0xa0) || c == ST7920_REPLACEMENT)
		return symbol;

	if (c < ST7920_FIRST_GLYPH || c >= ST7920_PRIVATE_END) {
		while (c && !st7920_find(charset, c, &symbol))
			c = st7920_fallback(c);
	} else if (c - ST7920_FIRST_GLYPH < ST7920_GLYPHS) {
		symbol = (struct st7920_symbol){ ST7920_IN_CGRAM, charset->small ? 1 : 2,
						 c - ST7920_FIRST_GLYPH };
	} else if (!charset->small && st7920_half_width_code(c)) {
		st7920_find_in_cp437(charset, c, &symbol);
	}

	return symbol;
}

struct st7920_symbol st7920_charset_draw(struct st7920_charset *charset, u32 c)
{
	struct st7920_symbol symbol = st7920_charset_lookup(charset, c);

	if (!charset->small && (c < 0x80 ? symbol.source : symbol.source == ST7920_IN_ROM) &&
	    (c < ST7920_FIRST_GLYPH || c >= ST7920_PRIVATE_END))
		st7920_find_in_font(charset, symbol.width == 2 ? ST7920_WIDE_FONT :
				    ST7920_NARROW_FONT, c, &symbol);

	return symbol;
}

const u8 *st7920_rom_dots(struct st7920_charset *charset, u16 code)
{
	const struct nls_table *chinese = charset->parts->chinese;
	struct st7920_symbol symbol = { };
	u8 bytes[] = { code >> 8, code };
	wchar_t c = code == LAST_HCGROM ? HOUSE : code;

	if (code == ' ')
		return NULL;

	if (code > LAST_HCGROM) {
		if (chinese && chinese->char2uni(bytes, sizeof(bytes), &c) > 0)
			st7920_find_in_font(charset, ST7920_WIDE_FONT, c, &symbol);
		return symbol.dots;
	}

	st7920_find_in_font(charset, ST7920_NARROW_FONT, code < ' ' ? st7920_symbols[code] : c,
			    &symbol);

	return symbol.dots || !charset->vga ? symbol.dots : charset->vga + 16UL * code;
}
