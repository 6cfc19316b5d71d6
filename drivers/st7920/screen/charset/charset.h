/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_CHARSET_H
#define ST7920_CHARSET_H

#include <linux/bitops.h>
#include <linux/types.h>

#include "../../chip/chip.h"
#include "psf_font.h"

struct nls_table;

/* The user's glyphs, and the ROM's raw codes. */
#define ST7920_FIRST_GLYPH	0xe000
#define ST7920_FIRST_CODE	0xe100
#define ST7920_PRIVATE_END	0xf900

/* What is loaded only when a character first needs it. */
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
 * The characters that a panel can show. A lookup loads nothing: it marks what
 * it misses in @asked, and is worth repeating once that has been loaded.
 */
struct st7920_charset {
	unsigned int rom;
	bool upside_down;	/* so that the ROMs are of no use */
	bool small;		/* all is drawn in 5x8 */
	const u8 *vga;		/* the kernel's 8x16 font, or NULL */
	unsigned long asked;	/* a bit for each part */
	unsigned long tried;
	const struct st7920_font *fonts[ST7920_FONTS];
	struct nls_table *cp437;
	struct nls_table *chinese;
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
	u16 code;	/* the ROM's, the glyph's number, or the character that is drawn */
	const u8 *dots;	/* in a font */
};

/* Returns false while @part has yet to be tried, so that no later source is loaded in vain. */
static inline bool st7920_charset_ask(struct st7920_charset *charset, enum st7920_part part)
{
	charset->asked |= BIT(part);

	return charset->tried & BIT(part);
}

struct st7920_symbol st7920_charset_lookup(struct st7920_charset *charset, u32 c);
struct st7920_symbol st7920_charset_draw(struct st7920_charset *charset, u32 c);
bool st7920_charset_turned(const struct st7920_charset *charset);
const u8 *st7920_rom_dots(struct st7920_charset *charset, u16 code);

struct st7920_symbol st7066_charset_lookup(struct st7920_charset *charset, u32 c);
u16 st7066_rom_code(enum st7066_rom rom, u32 c);
u16 st7066_rom_char(enum st7066_rom rom, u8 code);

#endif
