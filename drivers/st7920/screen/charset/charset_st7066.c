// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds a character in a character LCD's ROM, or else in the small font.
 *
 * A code is in a table only if two independent sources agree on it:
 * a00: RPLCD and Marlin, and for EEh RPLCD and dotnet/iot;
 * a02: RPLCD and luma.lcd;
 * cyrillic: luma.lcd and Marlin.
 */

#include <linux/array_size.h>

#include "accents.h"
#include "charset.h"

#define FULL_BLOCK	0xff

/* The characters of each ROM, in order of code. A space marks a code with no agreed character. */
static const struct {
	const wchar_t *odd;		/* 5Ch and 7Bh to 7Fh, where the ROMs depart from ASCII */
	const wchar_t *rows[16];	/* the other codes, by their upper four bits */
	const wchar_t *aliases[3];	/* pairs: a character, and the one shown for it */
} st7066_roms[] = {
	[ST7066_A00] = {
		.odd = L"¥{|}→←",
		.rows = {
			[0xa] = L" ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
			[0xb] = L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
			[0xc] = L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
			[0xd] = L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°",
			[0xe] = L"αäβεµσρ √  ˣ¢ ñö",
			[0xf] = L"  Θ∞ΩüΣπ  千万円÷ █",
		},
		.aliases = { L"ßβθΘ·･・･。｡「｢」｣",
			     L"、､ーｰﾟ°゜°゛ﾞ￥¥" },
	},
	[ST7066_A02] = {
		.odd = L"\\{|}~⌂",
		.rows = {
			[0x1] = L"▶◀“”⏫⏬●↲↑↓→←≤≥▲▼",
			[0x8] = L"БДЖЗИЙЛПУЦЧШЩЪЫЭ",
			[0x9] = L"α♪ГπΣσ♬τ  Ωδ∞♥ε∩",
			[0xa] = L" ¡¢£¤¥¦§ƒ©ª«ЮЯ® ",
			[0xb] = L" ±²³ µ¶·ω¹º»¼½¾¿",
			[0xc] = L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
			[0xd] = L"ÐÑÒÓÔÕÖ×ФÙÚÛÜÝÞß",
			[0xe] = L"àáâãäåæçèéêëìíîï",
			[0xf] = L"ðñòóôõö÷øùúûüýþÿ",
		},
	},
	[ST7066_CYRILLIC] = {
		.odd = L"¢     ",
		.rows = {
			[0xa] = L"БГЁЖЗИЙЛПУФЧШЪЫЭ",
			[0xb] = L"ЮЯбвгёжзийклмнпт",
			[0xc] = L"чшъыьэюя     ¿ £",
			[0xd] = L"         ↑↓     ",
			[0xe] = L"ДЦЩдфцщ         ",
			[0xf] = L"¼⅓½¾            ",
		},
		.aliases = { L"Ьb" },
	},
	[ST7066_ASCII] = { },
};

/* The first katakana, and the codes in the A00 ROM from there on. A voiced one has two codes. */
#define KATAKANA	0x30a1
static const u16 st7066_katakana[] = {
	0x00a7, 0x00b1, 0x00a8, 0x00b2, 0x00a9, 0x00b3, 0x00aa, 0x00b4, 0x00ab, 0x00b5,
	0x00b6, 0xb6de, 0x00b7, 0xb7de, 0x00b8, 0xb8de, 0x00b9, 0xb9de, 0x00ba, 0xbade,
	0x00bb, 0xbbde, 0x00bc, 0xbcde, 0x00bd, 0xbdde, 0x00be, 0xbede, 0x00bf, 0xbfde,
	0x00c0, 0xc0de, 0x00c1, 0xc1de, 0x00af, 0x00c2, 0xc2de, 0x00c3, 0xc3de, 0x00c4,
	0xc4de, 0x00c5, 0x00c6, 0x00c7, 0x00c8, 0x00c9, 0x00ca, 0xcade, 0xcadf, 0x00cb,
	0xcbde, 0xcbdf, 0x00cc, 0xccde, 0xccdf, 0x00cd, 0xcdde, 0xcddf, 0x00ce, 0xcede,
	0xcedf, 0x00cf, 0x00d0, 0x00d1, 0x00d2, 0x00d3, 0x00ac, 0x00d4, 0x00ad, 0x00d5,
	0x00ae, 0x00d6, 0x00d7, 0x00d8, 0x00d9, 0x00da, 0x00db, 0x0000, 0x00dc, 0x0000,
	0x0000, 0x00a6, 0x00dd, 0xb3de,
};

u16 st7066_rom_char(enum st7066_rom rom, u8 code)
{
	const wchar_t *table = st7066_roms[rom].odd;
	int i = code == '\\' ? 0 : code - 'z';

	if (code >= ' ' && code <= 'z' && code != '\\')
		return code;

	if (code < ' ' || code >= 0x80) {
		table = st7066_roms[rom].rows[code / 16];
		i = code % 16;
	}

	return table && table[i] != ' ' ? table[i] : 0;
}

u16 st7066_rom_code(enum st7066_rom rom, u32 c)
{
	u16 lookalike, shown, code;

	if (c < 0x80 && st7066_rom_char(rom, c) == c)
		return c;
	if (rom == ST7066_A00 && c - KATAKANA < ARRAY_SIZE(st7066_katakana))
		return st7066_katakana[c - KATAKANA];

	lookalike = st7920_find_pair(st7066_roms[rom].aliases, c) ?: st7920_lookalike(c);
	for (code = 0x10; code <= 0xff; code++) {
		shown = st7066_rom_char(rom, code);
		if (shown && (shown == c || shown == lookalike))
			return code;
	}

	return 0;
}

static struct st7920_symbol st7066_charset_mark(const struct st7920_charset *charset)
{
	u8 code = charset->rom == ST7066_A00 ? FULL_BLOCK : '?';

	return (struct st7920_symbol){ ST7920_MISSING, 1, code };
}

struct st7920_symbol st7066_charset_lookup(struct st7920_charset *charset, u32 c)
{
	struct st7920_symbol mark = st7066_charset_mark(charset);
	const u8 *dots;
	u16 code;

	if (c - ST7920_FIRST_GLYPH < ST7066_GLYPHS || c - ST7920_FIRST_CODE < 2 * ST7066_GLYPHS)
		return (struct st7920_symbol){ ST7920_IN_CGRAM, 1, c % ST7066_GLYPHS };
	if (c - ST7920_FIRST_CODE <= 0xff)
		return (struct st7920_symbol){ ST7920_IN_ROM, 1, c - ST7920_FIRST_CODE };
	if (c - ST7920_FIRST_ICON < ST7920_ICONS)
		return (struct st7920_symbol){ ST7920_IN_FONT, 1, c };
	if (c < ' ' || (c >= 0x7f && c < 0xa0) || c == ST7920_REPLACEMENT ||
	    (c >= ST7920_FIRST_GLYPH && c < ST7920_PRIVATE_END))
		return mark;

	for (; c; c = st7920_fallback(c)) {
		code = st7066_rom_code(charset->rom, c);
		if (code)
			return (struct st7920_symbol){ ST7920_IN_ROM, code > 0xff ? 2 : 1, code };

		st7920_charset_ask(charset, ST7920_SMALL_FONT);
		dots = st7920_font_glyph(charset->parts->fonts[ST7920_SMALL_FONT], c);
		if (dots)
			return (struct st7920_symbol){ ST7920_IN_FONT, 1, c, dots };
	}

	return mark;
}
