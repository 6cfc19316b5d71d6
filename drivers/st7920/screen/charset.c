// SPDX-License-Identifier: GPL-2.0-only
/* Finds a character in the ST7920's ROMs, its CGRAM or the kernel's 8x16 font. */

#include <linux/cleanup.h>
#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/font.h>
#include <linux/nls.h>
#include <linux/property.h>

#include "../compat.h"
#include "charset.h"

/**
 * struct st7920_rom - a Chinese ROM
 * @table: the NLS table of the code page that extends it
 * @min_low: the least second byte
 * @ranges: the first and last code of each stretch that the ROM has
 */
struct st7920_rom {
	const char *table;
	u8 min_low;
	u16 ranges[5][2];
};

static const char * const st7920_rom_names[] = { "gb2312", "big5", "none" };

static const struct st7920_rom st7920_roms[] = {
	{ "cp936", 0xa1, { { 0xa1a1, 0xa1fe }, { 0xa2b1, 0xa6d8 }, { 0xa7a1, 0xa8ba },
			   { 0xa8c5, 0xa9ef }, { 0xb0a1, 0xf7fe } } },
	{ "cp950", 0x40, { { 0xa140, 0xa3bf }, { 0xa440, 0xc67e }, { 0xc940, 0xd75f } } },
};

/* Code page 437's symbols, by their code. The NLS table has control characters there. */
static const u16 st7920_symbols[] = {
	0x0000, 0x263a, 0x263b, 0x2665, 0x2666, 0x2663, 0x2660, 0x2022,
	0x25d8, 0x25cb, 0x25d9, 0x2642, 0x2640, 0x266a, 0x266b, 0x263c,
	0x25ba, 0x25c4, 0x2195, 0x203c, 0x00b6, 0x00a7, 0x25ac, 0x21a8,
	0x2191, 0x2193, 0x2192, 0x2190, 0x221f, 0x2194, 0x25b2, 0x25bc,
};

#define HOUSE		0x2302
#define FIRST_HCGROM	0x02
#define LAST_HCGROM	0x7f

/* Returns the one or two bytes that @table has for @c, or 0. */
static u16 st7920_encode(struct nls_table *table, u32 c)
{
	u8 bytes[NLS_MAX_CHARSET_SIZE];

	switch (table && c <= U16_MAX ? table->uni2char(c, bytes, sizeof(bytes)) : 0) {
	case 1:
		return bytes[0];
	case 2:
		return bytes[0] << 8 | bytes[1];
	default:
		return 0;
	}
}

static u8 st7920_cp437_code(const struct st7920_charset *charset, u32 c)
{
	unsigned int i;

	if (c < 0x80)
		return isprint(c) ? c : 0;
	if (c == HOUSE)
		return LAST_HCGROM;

	for (i = 1; i < ARRAY_SIZE(st7920_symbols); i++)
		if (st7920_symbols[i] == c)
			return i;

	return st7920_encode(charset->font_table, c);
}

static u16 st7920_chinese_code(const struct st7920_charset *charset, u32 c)
{
	const struct st7920_rom *rom = charset->rom;
	u16 code = c < 0x80 ? 0 : st7920_encode(charset->rom_table, c);
	unsigned int i;

	if (!code || (code & 0xff) < rom->min_low)
		return 0;

	for (i = 0; i < ARRAY_SIZE(rom->ranges); i++)
		if (code >= rom->ranges[i][0] && code <= rom->ranges[i][1])
			return code;

	return 0;
}

struct st7920_symbol st7920_charset_lookup(const struct st7920_charset *charset, u32 c)
{
	u16 code = st7920_cp437_code(charset, c);

	if (code >= FIRST_HCGROM && code <= LAST_HCGROM && !charset->font_only)
		return (struct st7920_symbol){ ST7920_IN_ROM, 1, code };
	if (code && charset->font)
		return (struct st7920_symbol){ ST7920_IN_FONT, 1, code };
	if (c - ST7920_FIRST_GLYPH < ST7920_GLYPHS)
		return (struct st7920_symbol){ ST7920_IN_CGRAM, 2, c - ST7920_FIRST_GLYPH };

	code = st7920_chinese_code(charset, c);
	if (code)
		return (struct st7920_symbol){ ST7920_IN_ROM, 2, code };

	return (struct st7920_symbol){ ST7920_MISSING, 1, '?' };
}

static struct nls_table *st7920_load_table(struct device *dev, const char *name)
{
	struct nls_table *table = load_nls(name);

	if (!table)
		dev_warn(dev, "no module nls_%s: its characters show as replacement marks\n", name);

	return table;
}

/*
 * Loads the tables when text first needs them: the Chinese ones are several
 * times the size of this driver. May sleep for as long as modprobe takes.
 */
void st7920_charset_prepare(struct st7920_charset *charset, const char *utf8, size_t len)
{
	if (!charset->dev)
		return;

	guard(mutex)(&charset->lock);

	for (; len && !charset->loaded; utf8++, len--) {
		if (isascii(*utf8))
			continue;

		if (charset->font)
			charset->font_table = st7920_load_table(charset->dev, "cp437");
		else
			dev_warn(charset->dev, "no 8x16 font: its characters are not available\n");

		if (charset->rom && !charset->font_only)
			charset->rom_table = st7920_load_table(charset->dev, charset->rom->table);

		charset->loaded = true;
	}
}

static void st7920_charset_release(void *data)
{
	struct st7920_charset *charset = data;

	unload_nls(charset->font_table);
	unload_nls(charset->rom_table);
	mutex_destroy(&charset->lock);
}

int st7920_charset_init(struct st7920_charset *charset, struct device *dev, bool upside_down)
{
	const struct font_desc *font = NULL;
	int rom = 0;

	if (device_property_present(dev, "sitronix,charset"))
		rom = device_property_match_property_string(dev, "sitronix,charset",
							    st7920_rom_names,
							    ARRAY_SIZE(st7920_rom_names));
	if (rom < 0)
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,charset must be \"gb2312\", \"big5\" or \"none\"\n");

	if (IS_REACHABLE(CONFIG_FONT_SUPPORT))
		font = find_font("VGA8x16");
	if (upside_down && !font)
		dev_warn(dev, "no 8x16 font: text cannot follow the rotation\n");

	charset->dev = dev;
	charset->rom = rom < ARRAY_SIZE(st7920_roms) ? &st7920_roms[rom] : NULL;
	charset->font = font ? font->data : NULL;
	charset->font_only = upside_down && font;
	mutex_init(&charset->lock);

	return devm_add_action_or_reset(dev, st7920_charset_release, charset);
}
