/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_CHARSET_H
#define ST7920_CHARSET_H

#include <linux/mutex.h>
#include <linux/types.h>

struct device;
struct nls_table;
struct st7920_rom;

#define ST7920_FIRST_GLYPH	0xe000
#define ST7920_GLYPHS		4

enum st7920_source {
	ST7920_MISSING,
	ST7920_IN_ROM,
	ST7920_IN_CGRAM,
	ST7920_IN_FONT,
};

/**
 * struct st7920_symbol - how a character is shown
 * @source: an &enum st7920_source
 * @width: in columns
 * @code: the ROM's code, the glyph's number or the index into the font
 */
struct st7920_symbol {
	u8 source;
	u8 width;
	u16 code;
};

/**
 * struct st7920_charset - the characters that an ST7920 panel can show
 * @dev: for messages; NULL on a controller that needs no tables
 * @rom: the Chinese ROM, or NULL
 * @font: the kernel's 8x16 font, or NULL
 * @font_only: the panel is upside down, so its ROMs are of no use
 * @lock: Protects @loaded, and the tables until that is set. Loading a table
 *	runs modprobe, which must not hold up a drawing.
 * @loaded: the tables have been asked for
 * @font_table: from Unicode to @font, or NULL
 * @rom_table: from Unicode to a superset of @rom, or NULL
 */
struct st7920_charset {
	struct device *dev;
	const struct st7920_rom *rom;
	const u8 *font;
	bool font_only;
	struct mutex lock; /* see above */
	bool loaded;
	struct nls_table *font_table;
	struct nls_table *rom_table;
};

int st7920_charset_init(struct st7920_charset *charset, struct device *dev, bool upside_down);
void st7920_charset_prepare(struct st7920_charset *charset, const char *utf8, size_t len);
struct st7920_symbol st7920_charset_lookup(const struct st7920_charset *charset, u32 c);

#endif
