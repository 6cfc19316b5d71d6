// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lays the picture and the text out in the ST7920's RAM.
 *
 * The chip scans 256x32 dots. A 128x64 panel is that strip cut in two, with the
 * right half mounted below the left. The glass shows GDRAM XOR the characters
 * in DDRAM, so GDRAM also carries all that the ROMs cannot do: other
 * characters, reversed rows, and text that is upside down.
 */

#include <linux/bitrev.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/unaligned.h>

#include "layout.h"

#define STRIP_WIDTH	256
#define STRIP_HEIGHT	32
#define CELL_WIDTH	8
#define CELL_HEIGHT	16

static unsigned int st7920_strip_x(unsigned int x, unsigned int y)
{
	return y / STRIP_HEIGHT * (STRIP_WIDTH / 2) + x;
}

/* The byte of DDRAM under a dot of the glass, counted through all its lines. */
static unsigned int st7920_ddram_byte(unsigned int x, unsigned int y)
{
	return y % STRIP_HEIGHT / CELL_HEIGHT * ST7920_LINE_BYTES +
	       st7920_strip_x(x, y) / CELL_WIDTH;
}

static void st7920_set_ddram(struct st7920_wanted *wanted, unsigned int row, unsigned int column,
			     u8 code)
{
	unsigned int byte = st7920_ddram_byte(column * CELL_WIDTH, row * CELL_HEIGHT);

	wanted->ram[ST7920_DDRAM + byte / ST7920_LINE_BYTES][byte % ST7920_LINE_BYTES] = code;
}

/* In one cell of GDRAM, clears the dots in @clear and then flips those in @ink. */
static void st7920_stamp(const struct st7920_scene *scene, struct st7920_wanted *wanted,
			 unsigned int row, unsigned int column, u8 clear, const u8 *ink)
{
	unsigned int x = column * CELL_WIDTH, y, line, dot, byte, next;
	u8 on_glass = 0xff00 >> min(scene->picture.width - x, CELL_WIDTH);
	bool turned = scene->charset.font_only;
	u16 cleared, flipped;
	u8 *gdram;

	if (turned)
		x = scene->picture.width - CELL_WIDTH - x;

	for (line = 0; line < CELL_HEIGHT; line++) {
		y = row * CELL_HEIGHT + line;
		cleared = clear & on_glass;
		flipped = ink[line] & on_glass;
		if (turned) {
			y = scene->picture.height - 1 - y;
			cleared = bitrev8(cleared);
			flipped = bitrev8(flipped);
		}

		/* The display shift moves DDRAM only, so this follows it. */
		dot = (st7920_strip_x(x, y) - scene->shift * 16) % STRIP_WIDTH;
		cleared <<= 8 - dot % 8;
		flipped <<= 8 - dot % 8;

		gdram = wanted->ram[ST7920_GDRAM + y % STRIP_HEIGHT];
		byte = dot / 8;
		next = (byte + 1) % ST7920_LINE_BYTES;
		gdram[byte] = (gdram[byte] & ~(cleared >> 8)) ^ (flipped >> 8);
		gdram[next] = (gdram[next] & ~cleared) ^ flipped;
	}
}

/* Puts one column of a symbol in DDRAM, or else draws it in @ink. */
static void st7920_compose_symbol(const struct st7920_scene *scene, struct st7920_wanted *wanted,
				  unsigned int row, unsigned int column,
				  struct st7920_symbol symbol, bool first_of_two, u8 *ink)
{
	unsigned int line, shift = first_of_two ? 8 : 0;
	bool drawn = scene->charset.font_only;

	if (symbol.source == ST7920_IN_CGRAM && drawn)
		for (line = 0; line < CELL_HEIGHT; line++)
			ink[line] = scene->text.glyphs[symbol.code][line] >> shift;
	else if (symbol.source == ST7920_IN_CGRAM)
		st7920_set_ddram(wanted, row, column, (symbol.code * 2) >> shift);
	else if (symbol.source == ST7920_IN_FONT || drawn)
		memcpy(ink, scene->charset.font + symbol.code * CELL_HEIGHT, CELL_HEIGHT);
	else
		st7920_set_ddram(wanted, row, column, symbol.code >> shift);
}

static void st7920_compose_row(const struct st7920_scene *scene, struct st7920_wanted *wanted,
			       unsigned int row)
{
	const struct st7920_text *text = &scene->text;
	bool reversed = text->reversed & BIT(row);
	bool hides = scene->mode == ST7920_MODE_OVERLAY && (text->rows[row].length || reversed);
	bool underlined = scene->charset.font_only && text->cursor == ST7920_CURSOR_UNDERLINE &&
			  text->cursor_row == row;
	struct st7920_symbol symbol = { };
	u16 cells[ST7920_MAX_COLUMNS];
	unsigned int column, line;

	if (!text->rows[row].length && !reversed && !underlined)
		return;

	st7920_text_cells(text, row, cells);

	/* A width like 122 ends in a part of a column, which belongs to the row too. */
	for (column = 0; column * CELL_WIDTH < scene->picture.width; column++) {
		u8 ink[CELL_HEIGHT] = { };
		bool inverse = reversed;

		if (column < text->grid.columns) {
			if (cells[column])
				symbol = st7920_charset_lookup(&scene->charset, cells[column]);

			st7920_compose_symbol(scene, wanted, row, column, symbol,
					      cells[column] && symbol.width == 2, ink);

			/* The replacement mark is a question mark in inverse. */
			inverse ^= symbol.source == ST7920_MISSING;
		}

		if (underlined && column / 2 == text->cursor_column / 2)
			ink[CELL_HEIGHT - 1] = 0xff;

		for (line = 0; inverse && line < CELL_HEIGHT; line++)
			ink[line] ^= 0xff;

		st7920_stamp(scene, wanted, row, column, hides ? 0xff : 0, ink);
	}
}

static void st7920_compose_cursor(const struct st7920_scene *scene, struct st7920_view *view)
{
	const struct st7920_text *text = &scene->text;
	unsigned int x = text->cursor_column * CELL_WIDTH + CELL_WIDTH / 2;
	unsigned int y = text->cursor_row * CELL_HEIGHT;

	if (scene->charset.font_only) {
		/* The chip's underline would be on top, so that one is drawn. */
		if (text->cursor == ST7920_CURSOR_UNDERLINE)
			return;

		x = scene->picture.width - 1 - x;
		y = scene->picture.height - 1 - y;
	}

	view->cursor = text->cursor;
	view->cursor_address = st7920_ddram_byte(x, y) / 2;
}

static void st7920_compose(const struct st7920_scene *scene, struct st7920_wanted *wanted)
{
	bool picture = scene->picture.shown && scene->mode != ST7920_MODE_TEXT;
	bool text = st7920_text_shows(&scene->text) && scene->mode != ST7920_MODE_GRAPHICS;
	unsigned int i, y;

	for (i = 0; i < ST7920_GLYPHS; i++)
		for (y = 0; y < CELL_HEIGHT; y++)
			put_unaligned_be16(scene->text.glyphs[i][y],
					   &wanted->ram[ST7920_CGRAM + i][2 * y]);

	for (i = ST7920_DDRAM; i < ST7920_LINES; i++)
		memset(wanted->ram[i], i < ST7920_GDRAM ? ' ' : 0, ST7920_LINE_BYTES);

	for (y = 0; picture && y < scene->picture.height; y++)
		st7920_picture_dots(&scene->picture, y,
				    wanted->ram[ST7920_GDRAM + y % STRIP_HEIGHT] +
				    st7920_strip_x(0, y) / 8);

	wanted->view = (struct st7920_view){
		.on = picture || text,
		.shift = scene->shift,
		.scroll = scene->scroll,
		.words = scene->shift || scene->picture.height > STRIP_HEIGHT ?
			 ST7920_LINE_WORDS : DIV_ROUND_UP(scene->picture.width, 16),
	};
	if (!text)
		return;

	for (i = 0; i < scene->text.grid.rows; i++)
		st7920_compose_row(scene, wanted, i);

	st7920_compose_cursor(scene, &wanted->view);
}

const struct st7920_layout st7920_layout = {
	.graphics = true,
	.shifts = ST7920_LINE_WORDS,
	.glyphs = ST7920_GLYPHS,
	.glyph_width = 16,
	.glyph_height = 16,
	.lookup = st7920_charset_lookup,
	.compose = st7920_compose,
};
