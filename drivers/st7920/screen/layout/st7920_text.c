// SPDX-License-Identifier: GPL-2.0-only
/*
 * Renders text into the ST7920's RAM. The display shows GDRAM XOR the
 * characters in DDRAM, so GDRAM carries all that the ROMs cannot do: other
 * characters, reversed rows, and text that is small or upside down.
 */

#include <linux/bitrev.h>
#include <linux/minmax.h>

#include "../charset/accents.h"
#include "strip.h"

static void st7920_set_ddram(const struct st7920_scene *scene, struct st7920_wanted *wanted,
			     unsigned int row, unsigned int column, u8 code)
{
	unsigned int byte = st7920_ddram_byte(scene, column * CELL_WIDTH, row * CELL_HEIGHT);

	wanted += st7920_chip_at(scene, row * CELL_HEIGHT);
	wanted->ram[ST7920_DDRAM + byte / ST7920_LINE_BYTES][byte % ST7920_LINE_BYTES] = code;
}

/* Draw one cell in GDRAM: clear its pixels if @hides, then flip those set in the bitmap @ink. */
static void st7920_draw_cell(const struct st7920_scene *scene, struct st7920_wanted *wanted,
			     unsigned int row, unsigned int column, bool hides, const u8 *ink)
{
	unsigned int width = st7920_cell_width(scene), height = st7920_cell_height(scene);
	const struct st7920_picture *picture = &scene->picture;
	unsigned int x = column * width, y, line, dot, byte, next;
	u8 on_glass = 0xff00 >> min(picture->width - x, width);
	bool turned = st7920_charset_turned(&scene->charset);
	u16 cleared, flipped;
	u8 *gdram;

	if (turned)
		x = picture->width - 8 - x;

	for (line = 0; line < height; line++) {
		y = row * height + line;
		cleared = hides ? on_glass : 0;
		flipped = ink[line] & on_glass;
		if (!cleared && !flipped)
			continue;

		if (turned) {
			y = picture->height - 1 - y;
			cleared = bitrev8(cleared);
			flipped = bitrev8(flipped);
		}

		/* The display shift moves only DDRAM, so shift the drawn cell to match. */
		dot = (st7920_strip_x(scene, x, y) - scene->shift * 16) % STRIP_WIDTH;
		cleared <<= 8 - dot % 8;
		flipped <<= 8 - dot % 8;

		gdram = st7920_gdram(scene, wanted, y);
		byte = dot / 8;
		next = (byte + 1) % ST7920_LINE_BYTES;
		gdram[byte] = (gdram[byte] & ~(cleared >> 8)) ^ (flipped >> 8);
		gdram[next] = (gdram[next] & ~cleared) ^ flipped;
	}
}

/* Fit a user-defined glyph into 5x8 pixels, moving it as little as possible, or return false. */
static bool st7920_small_glyph(const u16 *rows, u8 *ink)
{
	unsigned int line, top = 0, right;
	u16 columns = 0, lines = 0;

	for (line = 0; line < CELL_HEIGHT; line++) {
		columns |= rows[line];
		lines |= !!rows[line] << line;
	}

	/*
	 * Find by how many bits to shift each row so that the glyph is in the five rightmost
	 * columns. A glyph that was designed for a character LCD is there already.
	 */
	right = columns < 0x20 ? 0 : min(ffs(columns) - 1, 11);
	if (lines > 0xff)
		top = fls(lines) - 8;
	if (columns >> right >= 0x20 || lines & (BIT(top) - 1))
		return false;

	for (line = 0; line < 8; line++)
		ink[line] = rows[top + line] >> right << 3;

	return true;
}

void st7920_symbol_ink(struct st7920_scene *scene, struct st7920_symbol symbol, unsigned int half,
		       u8 *ink)
{
	unsigned int line, height = st7920_cell_height(scene);
	u8 flip = 0;

	if (symbol.source == ST7920_IN_CGRAM && !scene->charset.small) {
		for (line = 0; line < height; line++)
			ink[line] = scene->glyphs[symbol.code][line] >> (half ? 0 : 8);
		return;
	}
	if (symbol.source == ST7920_IN_CGRAM &&
	    st7920_small_glyph(scene->glyphs[symbol.code], ink))
		return;

	if (symbol.source != ST7920_IN_FONT) {
		symbol = st7920_charset_draw(&scene->charset, '?');
		flip = 0xff;
	}
	for (line = 0; symbol.dots && line < height; line++)
		ink[line] = symbol.dots[line * symbol.width + half] ^ flip;
}

/*
 * Put one cell of a character in DDRAM, or else draw its pixels in the bitmap @ink. @half is 1 for
 * the right cell of a wide character.
 */
static void st7920_render_symbol(struct st7920_scene *scene, struct st7920_wanted *wanted,
				 unsigned int row, unsigned int column,
				 struct st7920_symbol symbol, unsigned int half, u8 *ink)
{
	unsigned int shift = half + 1 < symbol.width ? 8 : 0;

	if (symbol.source == ST7920_IN_ROM)
		st7920_set_ddram(scene, wanted, row, column, symbol.code >> shift);
	else if (symbol.source == ST7920_IN_CGRAM && !scene->charset.small &&
		 !st7920_charset_turned(&scene->charset))
		st7920_set_ddram(scene, wanted, row, column, (symbol.code * 2) >> shift);
	else if (symbol.source != ST7920_MISSING)
		st7920_symbol_ink(scene, symbol, half, ink);
}

/*
 * Tell whether the cursor has to be drawn in GDRAM. The chip's own cursor does not fit
 * the small font, and its underline would be on top on a panel that is upside down.
 */
static bool st7920_cursor_is_drawn(const struct st7920_scene *scene)
{
	return scene->text.cursor &&
	       (scene->charset.small || (st7920_charset_turned(&scene->charset) &&
					 scene->text.cursor == ST7920_CURSOR_UNDERLINE));
}

/*
 * Tell whether a whole row is drawn from fonts. One letter that the ROM lacks
 * is enough for that, so that no word mixes two typefaces.
 */
static bool st7920_row_is_drawn(struct st7920_charset *charset, const struct st7920_row *row)
{
	unsigned int i;

	for (i = 0; i < row->length; i++)
		if (st7920_is_letter(row->chars[i]) &&
		    st7920_charset_lookup(charset, row->chars[i]).source == ST7920_IN_FONT)
			break;
	if (i == row->length)
		return false;

	/* Ask for the fonts of all characters, also those that have yet to scroll into view. */
	for (i = 0; i < row->length; i++)
		st7920_charset_draw(charset, row->chars[i]);

	return true;
}

static void st7920_render_row(struct st7920_scene *scene, struct st7920_wanted *wanted,
			      unsigned int row, bool drawn)
{
	struct st7920_symbol (*lookup)(struct st7920_charset *charset, u32 c) =
		drawn ? st7920_charset_draw : st7920_charset_lookup;
	unsigned int column, line, height = st7920_cell_height(scene);
	unsigned int cursor_columns = scene->charset.small ? 1 : 2;
	struct st7920_text *text = &scene->text;
	bool reversed = text->reversed & BIT(row), missing = false;
	bool hides = scene->mode == ST7920_MODE_OVERLAY && (text->rows[row].length || reversed);
	bool has_cursor = st7920_cursor_is_drawn(scene) && text->cursor_row == row;
	struct st7920_symbol symbol = { };
	u16 cells[ST7920_MAX_COLUMNS];

	if (!text->rows[row].length && !reversed && !has_cursor)
		return;

	st7920_text_cells(text, row, cells);

	/* Draw every column, also the partial one at the end of a width like 122 pixels. */
	for (column = 0; column * st7920_cell_width(scene) < scene->picture.width; column++) {
		u8 ink[CELL_HEIGHT] = { };
		bool inverse = reversed;

		if (column < text->grid.columns) {
			/* A character that cannot be shown becomes an inverse "?". */
			if (cells[column]) {
				missing = cells[column] == ST7920_REPLACEMENT;
				symbol = lookup(&scene->charset, missing ? '?' : cells[column]);
			}
			inverse ^= missing;

			st7920_render_symbol(scene, wanted, row, column, symbol, !cells[column],
					     ink);
		}

		if (has_cursor && column / cursor_columns == text->cursor_column / cursor_columns) {
			if (text->cursor == ST7920_CURSOR_UNDERLINE)
				ink[height - 1] = 0xff;
			else
				inverse ^= scene->blinked;
		}

		for (line = 0; inverse && line < height; line++)
			ink[line] ^= 0xff;

		st7920_draw_cell(scene, wanted, row, column, hides, ink);
	}
}

static void st7920_render_cursor(const struct st7920_scene *scene, struct st7920_wanted *wanted)
{
	unsigned int x = scene->text.cursor_column * CELL_WIDTH + CELL_WIDTH / 2;
	unsigned int y = scene->text.cursor_row * CELL_HEIGHT;

	if (st7920_charset_turned(&scene->charset)) {
		x = scene->picture.width - 1 - x;
		y = scene->picture.height - 1 - y;
	}

	wanted += st7920_chip_at(scene, y);
	wanted->view.cursor = scene->text.cursor;
	wanted->view.cursor_address = st7920_ddram_byte(scene, x, y) / 2;
}

void st7920_render_text(struct st7920_scene *scene, struct st7920_wanted *wanted, bool shown)
{
	unsigned int i;
	bool drawn;

	/*
	 * Look up each row's characters even if the text is hidden. That records which fonts they
	 * need, and only a write of text can load those.
	 */
	for (i = 0; i < scene->text.grid.rows; i++) {
		drawn = st7920_row_is_drawn(&scene->charset, &scene->text.rows[i]);
		if (shown)
			st7920_render_row(scene, wanted, i, drawn);
	}

	if (shown && scene->text.cursor && !st7920_cursor_is_drawn(scene))
		st7920_render_cursor(scene, wanted);
}
