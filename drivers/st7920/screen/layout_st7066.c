// SPDX-License-Identifier: GPL-2.0-only
/* Lays text out in the RAM of a character module with the A00 ROM. */

#include <linux/array_size.h>
#include <linux/string.h>

#include "layout.h"

#define FULL_BLOCK	0xff

static const u16 st7066_symbols[][2] = {
	{ 0x00a2, 0xec }, { 0x00a5, 0x5c }, { 0x00b0, 0xdf }, { 0x00b5, 0xe4 }, { 0x00b7, 0xa5 },
	{ 0x00df, 0xe2 }, { 0x00e4, 0xe1 }, { 0x00f1, 0xee }, { 0x00f6, 0xef }, { 0x00f7, 0xfd },
	{ 0x00fc, 0xf5 }, { 0x03a3, 0xf6 }, { 0x03a9, 0xf4 }, { 0x03b1, 0xe0 }, { 0x03b2, 0xe2 },
	{ 0x03b5, 0xe3 }, { 0x03b8, 0xf2 }, { 0x03c0, 0xf7 }, { 0x03c1, 0xe6 }, { 0x03c3, 0xe5 },
	{ 0x2190, 0x7f }, { 0x2192, 0x7e }, { 0x221a, 0xe8 }, { 0x221e, 0xf3 }, { 0x2588, 0xff },
	{ 0x3001, 0xa4 }, { 0x3002, 0xa1 }, { 0x300c, 0xa2 }, { 0x300d, 0xa3 }, { 0x30fb, 0xa5 },
	{ 0x30fc, 0xb0 }, { 0x4e07, 0xfb }, { 0x5186, 0xfc }, { 0x5343, 0xfa },
};

/* Full-width katakana from U+30A1. A voiced one is its base and a mark, in two cells. */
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

static u16 st7066_rom_code(u32 c)
{
	unsigned int i;

	if (c >= ' ' && c <= '}' && c != '\\')
		return c;
	if (c >= 0xff61 && c <= 0xff9f)	/* half-width katakana, in the ROM's order */
		return c - 0xff61 + 0xa1;
	if (c - KATAKANA < ARRAY_SIZE(st7066_katakana))
		return st7066_katakana[c - KATAKANA];

	for (i = 0; i < ARRAY_SIZE(st7066_symbols); i++)
		if (st7066_symbols[i][0] == c)
			return st7066_symbols[i][1];

	return 0;
}

static struct st7920_symbol st7066_lookup(const struct st7920_charset *charset, u32 c)
{
	u16 code = st7066_rom_code(c);

	if (c - ST7920_FIRST_GLYPH < st7066_layout.glyphs)
		return (struct st7920_symbol){ ST7920_IN_CGRAM, 1, c - ST7920_FIRST_GLYPH };
	if (!code)
		return (struct st7920_symbol){ ST7920_MISSING, 1, FULL_BLOCK };

	return (struct st7920_symbol){ ST7920_IN_ROM, code > 0xff ? 2 : 1, code };
}

/* Rows 2 and 3 are the continuation of rows 0 and 1. */
static unsigned int st7066_offset(const struct st7920_grid *grid, unsigned int row,
				  unsigned int column)
{
	return row / 2 * grid->columns + column;
}

static u8 *st7066_cell(struct st7920_wanted *wanted, unsigned int row, unsigned int offset)
{
	unsigned int line = ST7920_DDRAM + row % 2 * 2 + offset / ST7066_DDRAM_BYTES;

	return &wanted->ram[line][offset % ST7066_DDRAM_BYTES];
}

static void st7066_compose(const struct st7920_scene *scene, struct st7920_wanted *wanted)
{
	const struct st7920_text *text = &scene->text;
	const struct st7920_grid *grid = &text->grid;
	unsigned int i, row, column, offset;
	u16 cells[ST7920_MAX_COLUMNS];
	struct st7920_symbol symbol;

	for (i = 0; i < 4 * ST7066_CGRAM_BYTES; i++)
		wanted->ram[ST7920_CGRAM + i / ST7066_CGRAM_BYTES][i % ST7066_CGRAM_BYTES] =
			text->glyphs[i / 8][i % 8];

	for (i = ST7920_DDRAM; i < ST7920_GDRAM; i++)
		memset(wanted->ram[i], ' ', ST7066_DDRAM_BYTES);

	for (row = 0; row < grid->rows; row++) {
		st7920_text_cells(text, row, cells);
		for (column = 0; column < grid->columns; column += symbol.width) {
			symbol = st7066_lookup(NULL, cells[column]);
			offset = st7066_offset(grid, row, column);
			if (symbol.width == 2)
				*st7066_cell(wanted, row, offset++) = symbol.code >> 8;
			*st7066_cell(wanted, row, offset) = symbol.code;
		}
	}

	wanted->view = (struct st7920_view){
		.on = st7920_text_shows(text),
		.shift = scene->shift,
		.cursor = text->cursor,
		.cursor_address = text->cursor_row % 2 * ST7066_SECOND_ROW +
				  st7066_offset(grid, text->cursor_row, text->cursor_column),
	};
}

const struct st7920_layout st7066_layout = {
	.shifts = ST7066_ROW_BYTES,
	.glyphs = 8,
	.glyph_width = 5,
	.glyph_height = 8,
	.lookup = st7066_lookup,
	.compose = st7066_compose,
};
