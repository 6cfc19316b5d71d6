// SPDX-License-Identifier: GPL-2.0-only
/* Lays text out in the RAM of a character module. */

#include <linux/string.h>

#include "layout.h"

#define GLYPH_ROWS	8

/* Nearly every 16x1 is built as 8x2, with the second row to the right of the first. */
#define SPLIT_COLUMNS	8

/* Returns the cell of DDRAM, counted through all controllers. */
static unsigned int st7066_index(const struct st7920_scene *scene, unsigned int row,
				 unsigned int column)
{
	if (scene->text.grid.rows == 1 && !scene->one_line)
		return column / SPLIT_COLUMNS % 2 * ST7066_ROW_BYTES + column % SPLIT_COLUMNS;

	return st7066_row_start(scene, row) + column;
}

/* A glyph with no dot leaves its slot free. */
static u8 st7066_defined_glyphs(const struct st7920_text *text)
{
	unsigned int slot, y;
	u8 defined = 0;

	for (slot = 0; slot < ST7066_GLYPHS; slot++)
		for (y = 0; y < GLYPH_ROWS; y++)
			defined |= !!text->glyphs[slot][y] << slot;

	return defined;
}

static void st7066_compose_glyphs(const struct st7920_scene *scene,
				  const struct st7066_slots *slots, struct st7920_wanted *wanted)
{
	const struct st7920_font *font = scene->charset.fonts[ST7920_SMALL_FONT];
	unsigned int slot, y;
	const u8 *dots;
	u16 letter;

	for (slot = 0; slot < ST7066_GLYPHS; slot++) {
		letter = slots->letters[slot];
		dots = letter ? st7920_font_glyph(font, letter) : NULL;
		wanted->view.letters[slot] = letter;

		for (y = 0; y < GLYPH_ROWS; y++)
			wanted->ram[ST7920_CGRAM + slot / 2][slot % 2 * GLYPH_ROWS + y] =
				dots ? dots[y] >> 3 : scene->text.glyphs[slot][y];
	}
}

/* All rows of one controller go together, as they share its CGRAM. */
static void st7066_compose_rows(struct st7920_scene *scene, unsigned int chip,
				struct st7920_wanted *wanted)
{
	struct st7920_text *text = &scene->text;
	unsigned int rows = text->grid.rows / scene->chips, columns = text->grid.columns;
	unsigned int i, row, index, count = 0, lengths[4];
	u16 cells[ST7066_CELLS];
	u8 codes[ST7066_CELLS], *code = codes;

	for (i = 0; i < rows; count += lengths[i++]) {
		row = chip * rows + i;
		st7920_text_cells(text, row, cells + count);

		/* What /dev/lcdN has left out of view can be shifted in. */
		lengths[i] = columns;
		if (text->fixed & BIT(row) && (rows > 1 || scene->one_line))
			for (; lengths[i] < text->rows[row].length; lengths[i]++)
				cells[count + lengths[i]] = text->rows[row].chars[lengths[i]];
	}

	st7066_slots_assign(&scene->slots[chip], &scene->charset, st7066_defined_glyphs(text),
			    cells, count, codes);

	for (i = ST7920_DDRAM; i < ST7920_GDRAM; i++)
		memset(wanted->ram[i], ' ', ST7066_DDRAM_BYTES);

	for (row = 0; row < rows; code += lengths[row++]) {
		for (i = 0; i < lengths[row] && !(row % 2 && scene->odd_rows_off); i++) {
			index = st7066_index(scene, row, i);
			wanted->ram[ST7920_DDRAM + index / ST7066_DDRAM_BYTES]
				   [index % ST7066_DDRAM_BYTES] = code[i];
		}
	}
}

static void st7066_compose(struct st7920_scene *scene, struct st7920_wanted *wanted)
{
	const struct st7920_text *text = &scene->text;
	unsigned int cursor = st7066_index(scene, text->cursor_row, text->cursor_column);
	unsigned int chip, address = cursor % ST7066_CELLS;
	bool shows = st7920_text_shows(text);

	if (address >= ST7066_ROW_BYTES && !scene->one_line)
		address += ST7066_SECOND_ROW - ST7066_ROW_BYTES;

	for (chip = 0; chip < scene->chips; chip++) {
		wanted[chip].view = (struct st7920_view){
			.on = shows && !scene->display_off,
			.lit = (shows && !scene->dark) || scene->flashing,
			.shift = scene->shift,
			.cursor_address = address,
		};
		if (cursor / ST7066_CELLS == chip && !(text->cursor_row % 2 && scene->odd_rows_off))
			wanted[chip].view.cursor = text->cursor;

		st7066_compose_rows(scene, chip, &wanted[chip]);
		st7066_compose_glyphs(scene, &scene->slots[chip], &wanted[chip]);
	}
}

const struct st7920_layout st7066_layout = {
	.wide = ST7920_WIDE,
	.glyphs = ST7066_GLYPHS,
	.glyph_width = 5,
	.glyph_height = GLYPH_ROWS,
	.lookup = st7066_charset_lookup,
	.compose = st7066_compose,
};
