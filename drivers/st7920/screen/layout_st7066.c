// SPDX-License-Identifier: GPL-2.0-only
/* Lays text out in the RAM of a character module. */

#include <linux/string.h>

#include "layout.h"

#define GLYPH_ROWS	8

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

static void st7066_compose_glyphs(const struct st7920_scene *scene, struct st7920_wanted *wanted)
{
	const struct st7920_font *font = scene->charset.fonts[ST7920_SMALL_FONT];
	unsigned int slot, y;
	const u8 *dots;
	u16 letter;

	for (slot = 0; slot < ST7066_GLYPHS; slot++) {
		letter = scene->slots.letters[slot];
		dots = letter ? st7920_font_glyph(font, letter) : NULL;
		wanted->view.letters[slot] = letter;

		for (y = 0; y < GLYPH_ROWS; y++)
			wanted->ram[ST7920_CGRAM + slot / 2][slot % 2 * GLYPH_ROWS + y] =
				dots ? dots[y] >> 3 : scene->text.glyphs[slot][y];
	}
}

static void st7066_compose(struct st7920_scene *scene, struct st7920_wanted *wanted)
{
	struct st7920_text *text = &scene->text;
	const struct st7920_grid *grid = &text->grid;
	unsigned int i, row, count = grid->rows * grid->columns;
	u16 cells[ST7066_CELLS];
	u8 codes[ST7066_CELLS];

	for (row = 0; row < grid->rows; row++)
		st7920_text_cells(text, row, cells + (size_t)row * grid->columns);

	st7066_slots_assign(&scene->slots, &scene->charset, st7066_defined_glyphs(text), cells,
			    count, codes);

	for (i = ST7920_DDRAM; i < ST7920_GDRAM; i++)
		memset(wanted->ram[i], ' ', ST7066_DDRAM_BYTES);

	for (i = 0; i < count; i++) {
		row = i / grid->columns;
		*st7066_cell(wanted, row, st7066_offset(grid, row, i % grid->columns)) = codes[i];
	}

	wanted->view = (struct st7920_view){
		.on = st7920_text_shows(text),
		.shift = scene->shift,
		.cursor = text->cursor,
		.cursor_address = text->cursor_row % 2 * ST7066_SECOND_ROW +
				  st7066_offset(grid, text->cursor_row, text->cursor_column),
	};
	st7066_compose_glyphs(scene, wanted);
}

const struct st7920_layout st7066_layout = {
	.shifts = ST7066_ROW_BYTES,
	.glyphs = ST7066_GLYPHS,
	.glyph_width = 5,
	.glyph_height = GLYPH_ROWS,
	.lookup = st7066_charset_lookup,
	.compose = st7066_compose,
};
