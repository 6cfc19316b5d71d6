// SPDX-License-Identifier: GPL-2.0-only
/* Renders text into the RAM of a character LCD. */

#include <linux/string.h>

#include "../charset/accents.h"
#include "layout.h"

#define GLYPH_DOTS	5
#define GLYPH_ROWS	8

/* The columns in each half of a 16x1 LCD, which is nearly always two rows of 8, side by side. */
#define SPLIT_COLUMNS	8

/* Return the cell of DDRAM for a row and a column, counted through all controllers. */
static unsigned int st7066_index(const struct st7920_scene *scene, unsigned int row,
				 unsigned int column)
{
	if (scene->text.grid.rows == 1 && !scene->one_line)
		return column / SPLIT_COLUMNS % 2 * ST7066_ROW_BYTES + column % SPLIT_COLUMNS;

	return st7066_row_start(scene, row) + column;
}

/* Return a bit for each user-defined glyph. A glyph with no pixel on leaves its slot free. */
static u8 st7066_defined_glyphs(const struct st7920_scene *scene)
{
	unsigned int slot, y;
	u8 defined = 0;

	for (slot = 0; slot < ST7066_GLYPHS; slot++)
		for (y = 0; y < GLYPH_ROWS; y++)
			defined |= !!scene->glyphs[slot][y] << slot;

	return defined;
}

static void st7066_render_glyphs(const struct st7920_scene *scene,
				 const struct st7066_slots *slots, struct st7920_wanted *wanted)
{
	const struct st7920_font *font = scene->charset.parts->fonts[ST7920_SMALL_FONT];
	unsigned int slot, y;
	const u8 *dots;
	u16 letter;

	for (slot = 0; slot < ST7066_GLYPHS; slot++) {
		letter = slots->letters[slot];
		dots = letter ? st7920_font_glyph(font, letter) : NULL;
		if (letter >= ST7920_FIRST_ICON && letter < ST7920_FIRST_ICON + ST7920_ICONS)
			dots = scene->text.icons[letter - ST7920_FIRST_ICON];
		wanted->view.letters[slot] = letter;

		for (y = 0; y < GLYPH_ROWS; y++)
			wanted->ram[ST7920_CGRAM + slot / 2][slot % 2 * GLYPH_ROWS + y] =
				dots ? dots[y] >> 3 : scene->glyphs[slot][y];
	}
}

/* Render all rows of one controller together, as they share its CGRAM. */
static void st7066_render_rows(struct st7920_scene *scene, unsigned int chip,
			       struct st7920_wanted *wanted)
{
	struct st7920_text *text = &scene->text;
	unsigned int rows = text->grid.rows / scene->chips, columns = text->grid.columns;
	unsigned int i, row, index, count = 0, lengths[4];
	u16 cells[ST7066_CELLS];
	u8 codes[ST7066_CELLS], *code = codes;
	bool moves[ST7066_CELLS];

	for (i = 0; i < rows; count += lengths[i++]) {
		row = chip * rows + i;
		st7920_text_cells(text, row, cells + count);

		/* Add what /dev/lcdN wrote past the last column: a display shift can show it. */
		lengths[i] = columns;
		if (text->fixed & BIT(row) && (rows > 1 || scene->one_line))
			for (; lengths[i] < text->rows[row].length; lengths[i]++)
				cells[count + lengths[i]] = text->rows[row].chars[lengths[i]];
		memset(moves + count,
		       (text->step_ms && text->period[row]) || text->moving & BIT(row), lengths[i]);
	}

	st7066_slots_assign(&scene->slots[chip], &scene->charset,
			    scene->uses_all_slots ? 0 : st7066_defined_glyphs(scene),
			    cells, moves, count, codes);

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

static void st7066_render(struct st7920_scene *scene, struct st7920_wanted *wanted)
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

		st7066_render_rows(scene, chip, &wanted[chip]);
		st7066_render_glyphs(scene, &scene->slots[chip], &wanted[chip]);
	}
}

/* Fill @lines with the pixel rows of one cell, each in the top five bits of a byte. */
static void st7066_cell_dots(struct st7920_scene *scene, const struct st7920_wanted *wanted,
			     unsigned int row, unsigned int column, u8 *lines)
{
	unsigned int index = st7066_index(scene, row, column), y, cursor;
	unsigned int length = scene->shifts, start = index % ST7066_CELLS / length * length;
	const struct st7920_view *view = &wanted[index / ST7066_CELLS].view;
	const u8 *dots;
	u8 code;

	wanted += index / ST7066_CELLS;
	index = start + (index + view->shift) % length;
	code = wanted->ram[ST7920_DDRAM + index / ST7066_DDRAM_BYTES][index % ST7066_DDRAM_BYTES];

	st7920_charset_ask(&scene->charset, ST7920_SMALL_FONT);
	dots = st7920_font_glyph(scene->charset.parts->fonts[ST7920_SMALL_FONT],
				 st7066_rom_char(scene->charset.rom, code) ?: ST7920_REPLACEMENT);

	if (code < ST7066_GLYPHS)
		dots = &wanted->ram[ST7920_CGRAM + code / 2][code % 2 * GLYPH_ROWS];
	for (y = 0; y < GLYPH_ROWS; y++)
		lines[y] = dots ? dots[y] << (code < ST7066_GLYPHS ? 3 : 0) : 0;

	cursor = start ? index - ST7066_ROW_BYTES + ST7066_SECOND_ROW : index;
	if (view->cursor & ST7920_CURSOR_UNDERLINE && view->cursor_address == cursor)
		lines[GLYPH_ROWS - 1] = 0xff;
}

static void st7066_snapshot(struct st7920_scene *scene, struct st7920_wanted *wanted,
			    struct st7920_pbm *pbm)
{
	unsigned int columns = scene->text.grid.columns, rows = scene->text.grid.rows, cell, dot;
	u8 lines[GLYPH_ROWS];

	st7920_pbm_start(pbm, columns * (GLYPH_DOTS + 1) - 1, rows * (GLYPH_ROWS + 1) - 1);
	for (cell = 0; wanted->view.on && cell < columns * rows; cell++) {
		st7066_cell_dots(scene, wanted, cell / columns, cell % columns, lines);
		for (dot = 0; dot < GLYPH_DOTS * GLYPH_ROWS; dot++)
			st7920_pbm_set(pbm, cell % columns * (GLYPH_DOTS + 1) + dot % GLYPH_DOTS,
				       cell / columns * (GLYPH_ROWS + 1) + dot / GLYPH_DOTS,
				       lines[dot / GLYPH_DOTS] & 0x80 >> dot % GLYPH_DOTS);
	}
}

const struct st7920_layout st7066_layout = {
	.wide = ST7920_WIDE,
	.glyphs = ST7066_GLYPHS,
	.glyph_width = GLYPH_DOTS,
	.glyph_height = GLYPH_ROWS,
	.lookup = st7066_charset_lookup,
	.render = st7066_render,
	.snapshot = st7066_snapshot,
};
