// SPDX-License-Identifier: GPL-2.0-only
/* The ST7066 and other HD44780-class controllers: memory map, start-up and the A00 ROM. */

#include <linux/device.h>
#include <linux/string.h>

#include "../bus/bus.h"
#include "controller.h"
#include "../core.h"
#include "instructions.h"
#include "../property.h"

/* Each 40-byte line of DDRAM is kept as two, and CGRAM as four lines of two glyphs. */
#define DDRAM_BYTES	40
#define DDRAM_HALF	(DDRAM_BYTES / 2)
#define DDRAM_SECOND	0x40
#define CGRAM_BYTES	16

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

	if (c - ST7920_FIRST_GLYPH < st7920_chip_st7066.glyphs)
		return (struct st7920_symbol){ ST7920_IN_CGRAM, 1, c - ST7920_FIRST_GLYPH };
	if (!code)
		return (struct st7920_symbol){ ST7920_MISSING, 1, FULL_BLOCK };

	return (struct st7920_symbol){ ST7920_IN_ROM, code > 0xff ? 2 : 1, code };
}

static int st7066_configure(struct st7920 *lcd)
{
	struct st7920_grid *grid = &lcd->text.grid;
	struct device *dev = lcd->bus->dev;
	int ret;

	ret = st7920_read_choice(dev, "display-height-chars", 2, 4, 2, &grid->rows);
	if (ret)
		return ret;

	return st7920_read_number(dev, "display-width-chars", 8, 2 * DDRAM_BYTES / grid->rows,
				  &grid->columns);
}

/* Rows 2 and 3 are the continuation of rows 0 and 1. */
static unsigned int st7066_offset(const struct st7920 *lcd, unsigned int row, unsigned int column)
{
	return row / 2 * lcd->text.grid.columns + column;
}

static void st7066_put(struct st7920 *lcd, unsigned int row, unsigned int column, u8 code)
{
	unsigned int offset = st7066_offset(lcd, row, column);
	unsigned int line = ST7920_DDRAM + row % 2 * 2 + offset / DDRAM_HALF;

	lcd->wanted.ram[line][offset % DDRAM_HALF] = code;
}

static void st7066_compose(struct st7920 *lcd)
{
	const struct st7920_text *text = &lcd->text;
	u16 cells[ST7920_MAX_COLUMNS];
	struct st7920_symbol symbol;
	unsigned int i, row, column;

	for (i = 0; i < 4 * CGRAM_BYTES; i++)
		lcd->wanted.ram[ST7920_CGRAM + i / CGRAM_BYTES][i % CGRAM_BYTES] =
			text->glyphs[i / 8][i % 8];

	for (i = ST7920_DDRAM; i < ST7920_GDRAM; i++)
		memset(lcd->wanted.ram[i], ' ', DDRAM_HALF);

	for (row = 0; row < text->grid.rows; row++) {
		st7920_text_cells(text, row, cells);
		for (column = 0; column < text->grid.columns; column += symbol.width) {
			symbol = st7066_lookup(NULL, cells[column]);
			if (symbol.width == 2)
				st7066_put(lcd, row, column, symbol.code >> 8);
			st7066_put(lcd, row, column + symbol.width - 1, symbol.code);
		}
	}

	lcd->wanted.view.on = st7920_text_shows(text);
	lcd->wanted.view.cursor = text->cursor;
	lcd->wanted.view.cursor_address = text->cursor_row % 2 * DDRAM_SECOND +
					  st7066_offset(lcd, text->cursor_row, text->cursor_column);
}

static u32 st7066_used(const struct st7920 *lcd, const struct st7920_view *view, unsigned int line)
{
	if (line >= ST7920_GDRAM)
		return 0;

	return GENMASK((line < ST7920_DDRAM ? CGRAM_BYTES : DDRAM_HALF) - 1, 0);
}

static void st7066_frame(struct st7920 *lcd, bool cold)
{
	u8 function = FUNCTION_SET | FUNCTION_N | (lcd->bus->four_bit ? 0 : FUNCTION_DL);

	st7920_bus_resync(lcd->bus, function, cold);
	st7920_bus_command(lcd->bus, function);
	st7920_chip_start(lcd, cold);
}

static void st7066_write(struct st7920 *lcd, unsigned int line, const u8 *bytes,
			 const struct st7920_run *run)
{
	unsigned int half = line - ST7920_DDRAM;
	u8 address;

	if (line < ST7920_DDRAM)
		address = SET_CGRAM_ADDRESS | (line - ST7920_CGRAM) * CGRAM_BYTES;
	else
		address = SET_DDRAM_ADDRESS | (half / 2 * DDRAM_SECOND + half % 2 * DDRAM_HALF);

	st7920_bus_command(lcd->bus, address + run->first);
	st7920_chip_data(lcd, bytes, run);
}

static void st7066_sleep(struct st7920 *lcd)
{
	st7920_chip_set(lcd, &lcd->sent.registers.display, DISPLAY_CONTROL);
}

const struct st7920_chip st7920_chip_st7066 = {
	.name = "st7066",
	.unit = 1,
	.line_units = DDRAM_BYTES,
	.glyphs = 8,
	.glyph_width = 5,
	.glyph_height = 8,
	/* 43 and 39 us at 270 kHz, with a margin for clones that run at 200 kHz. */
	.data_delay_us = 60,
	.command_delay_us = 60,
	.configure = st7066_configure,
	.lookup = st7066_lookup,
	.compose = st7066_compose,
	.used = st7066_used,
	.frame = st7066_frame,
	.write = st7066_write,
	.show = st7920_chip_show,
	.sleep = st7066_sleep,
};
