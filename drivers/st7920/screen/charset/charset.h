/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_CHARSET_H
#define ST7920_CHARSET_H

#include <linux/bitops.h>
#include <linux/types.h>

#include "../../chip/chip.h"
#include "psf_font.h"

struct nls_table;

/*
 * Unicode private-use ranges that stand for the user-defined glyphs, the icons (5x8 characters that
 * a text defines) and raw ROM codes.
 */
#define ST7920_FIRST_GLYPH	0xe000
#define ST7920_FIRST_ICON	0xe010
#define ST7920_FIRST_CODE	0xe100
#define ST7920_PRIVATE_END	0xf900

/*
 * An icon is a 5x8 picture that an escape sequence in the text defines. On a character LCD it takes
 * a CGRAM slot, like a letter that the ROM lacks.
 */
#define ST7920_ICONS		8
#define ST7920_ICON_ROWS	8

/* The fonts and encoding tables, each of which is loaded when a character first needs it. */
enum st7920_part {
	ST7920_NARROW_FONT,
	ST7920_WIDE_FONT,
	ST7920_SMALL_FONT,
	ST7920_FONTS,
	ST7920_CP437_TABLE = ST7920_FONTS,
	ST7920_CHINESE_TABLE,
	ST7920_PARTS,
};

enum st7920_rom { ST7920_GB2312, ST7920_BIG5, ST7920_NO_CHINESE };
enum st7066_rom { ST7066_A00, ST7066_A02, ST7066_CYRILLIC, ST7066_ASCII };

/*
 * The fonts and tables of a panel. A lookup loads nothing: it marks those that it misses in @asked,
 * and is worth repeating once they are loaded.
 */
struct st7920_parts {
	unsigned long asked;	/* a bit for each &enum st7920_part that was needed */
	unsigned long tried;
	const struct st7920_font *fonts[ST7920_FONTS];
	struct nls_table *cp437;
	struct nls_table *chinese;
};

/* The sources of the characters that a text can show. */
struct st7920_charset {
	unsigned int rom;
	bool upside_down;	/* rotated by 180 degrees, so the ROMs are of no use */
	bool small;		/* all text is drawn in the 5x8 font */
	const u8 *vga;		/* the kernel's 8x16 font, or NULL */
	struct st7920_parts *parts;	/* the same for the panel and all its windows */
};

enum st7920_source {
	ST7920_MISSING,
	ST7920_IN_ROM,
	ST7920_IN_CGRAM,
	ST7920_IN_FONT,
};

/* How a character is shown. */
struct st7920_symbol {
	u8 source;
	u8 width;	/* in columns */
	u16 code;	/* a ROM code, a glyph's number, or the character that is drawn */
	const u8 *dots;	/* its pixels, if it is from a font */
};

/*
 * Note that a font or table is needed. Returns false if nobody has tried to load it yet. The caller
 * then ends its search for the character, so that no further font is loaded in vain.
 */
static inline bool st7920_charset_ask(struct st7920_charset *charset, enum st7920_part part)
{
	charset->parts->asked |= BIT(part);

	return charset->parts->tried & BIT(part);
}

/* Find how an ST7920 can show @c, or a substitute for it: from ROM, CGRAM or a font. */
struct st7920_symbol st7920_charset_lookup(struct st7920_charset *charset, u32 c);

/* Look @c up for a row that is drawn as pixels: at its usual width, but from a font file. */
struct st7920_symbol st7920_charset_draw(struct st7920_charset *charset, u32 c);

/* Tell whether text is drawn upside down. That needs a font, as the ROM cannot be turned. */
bool st7920_charset_turned(const struct st7920_charset *charset);

/* Return a font's pixels for the character that has this code in the ST7920's ROM, or NULL. */
const u8 *st7920_rom_dots(struct st7920_charset *charset, u16 code);

/* Find how a character LCD can show @c, or a substitute for it: from ROM, CGRAM or a font. */
struct st7920_symbol st7066_charset_lookup(struct st7920_charset *charset, u32 c);

/* Return the one or two ROM codes that show @c or a letter that looks the same, or 0. */
u16 st7066_rom_code(enum st7066_rom rom, u32 c);

/* Return the character that a ROM shows for @code, or 0. */
u16 st7066_rom_char(enum st7066_rom rom, u8 code);

#endif
