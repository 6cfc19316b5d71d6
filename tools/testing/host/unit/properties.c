// SPDX-License-Identifier: GPL-2.0-only
/* The properties of the parsers of text, glyphs and fonts, for seeded tests and the fuzzer. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "frontend/sysfs/glyph_format.h"
#include "screen/charlcd.h"
#include "screen/charset/psf_font.h"
#include "screen/text/scene_text.h"
#include "screen/charset/accents.h"
#include "properties.h"

struct test_grid {
	struct st7920_grid grid;
	bool even_columns;
};

/* A panel that has Latin-1, wide Chinese characters and glyphs, and Hangul from a font. */
static enum st7920_size size(struct st7920_grid *grid, u32 c)
{
	if ((c >= ' ' && c < 0x7f) || (c > 0xa0 && c <= 0xff))
		return ST7920_NARROW;
	if ((c >= 0x4e00 && c < 0x9000) || (c >= 0xe000 && c < 0xe004))
		return ((struct test_grid *)grid)->even_columns ? ST7920_WORD : ST7920_WIDE;

	return c >= 0xac00 && c < 0xd7a4 ? ST7920_WIDE : ST7920_NO_SIZE;
}

static struct st7920_grid *grid_for(unsigned int variant)
{
	static struct test_grid grids[] = {
		{ { 16, 4, size }, true }, { { 15, 2, size }, true }, { { 2, 2, size }, true },
		{ { 51, 8, size }, true }, { { 20, 4, size }, false }, { { 40, 2, size }, false },
		{ { 3, 2, size }, true }, { { 9, 4, size }, false },
	};

	return &grids[variant % 8].grid;
}

static const char *check_cells(struct st7920_grid *grid, const struct st7920_row *row,
			       unsigned int step)
{
	u16 cells[ST7920_MAX_COLUMNS + 1];

	cells[grid->columns] = 0xdead;
	st7920_row_place(grid, row, step, cells);
	if (cells[grid->columns] != 0xdead)
		return "no row overruns";

	for (unsigned int column = 0; column < grid->columns; column++) {
		enum st7920_size columns = size(grid, cells[column]);

		if (!columns && cells[column] != ST7920_REPLACEMENT)
			return "only what the panel can show reaches it";
		if (columns < ST7920_WIDE)
			continue;
		if (columns == ST7920_WORD && column % 2)
			return "a wide character starts on an even column";
		if (++column == grid->columns || cells[column])
			return "no wide character is split";
	}

	return NULL;
}

static bool same_row(const struct st7920_row *a, const struct st7920_row *b)
{
	return a->length == b->length && !memcmp(a->chars, b->chars, a->length * sizeof(u16));
}

static int write_page(struct st7920_grid *grid, struct st7920_row *rows, const char *text,
		      size_t len, size_t piece)
{
	struct st7920_page page;
	int ret = 0;

	st7920_page_start(&page, grid->columns, grid->rows);
	for (size_t at = 0; at < len && !ret; at += piece)
		ret = st7920_page_write(grid, &page, text + at,
					len - at < piece ? len - at : piece);

	for (unsigned int i = 0; i < grid->rows; i++)
		rows[i].length = st7920_page_row(grid, &page, i, rows[i].chars);

	return ret;
}

static int write_row(struct st7920_grid *grid, struct st7920_row *row, const char *text, size_t len)
{
	struct st7920_page page;
	int ret = st7920_page_write_line(grid, &page, text, len);

	if (!ret)
		row->length = st7920_page_row(grid, &page, 0, row->chars);

	return ret;
}

const char *check_page(unsigned int variant, const char *text, size_t len)
{
	struct st7920_grid *grid = grid_for(variant);
	static struct st7920_row whole[ST7920_MAX_ROWS], pieces[ST7920_MAX_ROWS];
	static struct st7920_row again[ST7920_MAX_ROWS];
	int ret = write_page(grid, whole, text, len, len);
	char printed[ST7920_TEXT_BYTES];

	if (write_page(grid, pieces, text, len, 1 + variant / 8 % 7) != ret)
		return "text in pieces is refused just as the whole is";
	if (ret)
		return ret == -EILSEQ ? NULL : "only EILSEQ refuses a page";

	len = st7920_rows_print(grid, whole, printed);
	if (write_page(grid, again, printed, len, len))
		return "what is read back is accepted";

	for (unsigned int i = 0; i < grid->rows; i++) {
		const char *broken = check_cells(grid, &whole[i], 0);

		if (broken)
			return broken;
		if (st7920_row_steps(grid, &whole[i]))
			return "the rows of a page fit";
		if (!same_row(&whole[i], &pieces[i]))
			return "text in pieces gives the same screen";
		if (!same_row(&whole[i], &again[i]))
			return "what is read back gives the same screen";
	}

	return NULL;
}

const char *check_row(unsigned int variant, const char *text, size_t len)
{
	struct st7920_grid *grid = grid_for(variant);
	char printed[ST7920_MAX_CHARS * ST7920_CHAR_BYTES + 1];
	struct st7920_row row, again;
	int ret = write_row(grid, &row, text, len);
	unsigned int steps;

	if (ret)
		return ret == -EILSEQ || ret == -E2BIG || ret == -EINVAL ? NULL : "a known errno";

	len = st7920_row_print(&row, row.length, printed);
	if (write_row(grid, &again, printed, len) || !same_row(&row, &again))
		return "what is read back gives the same row";

	steps = st7920_row_steps(grid, &row);

	return check_cells(grid, &row, 0) ?: check_cells(grid, &row, steps ? variant % steps : 0);
}

const char *check_glyph(unsigned int variant, const char *text, size_t len)
{
	unsigned int dots = variant % 2 ? 5 : 16, height = variant % 2 ? 8 : 16;
	u16 rows[ST7920_MAX_GLYPH_ROWS + 1] = { 0 }, again[ST7920_MAX_GLYPH_ROWS];
	int ret = st7920_glyph_parse(text, len, dots, height, rows);
	char printed[5 * ST7920_MAX_GLYPH_ROWS + 1];

	if (rows[height])
		return "no glyph overruns";
	if (ret)
		return ret == -EINVAL || ret == -ERANGE ? NULL : "a known errno";

	for (unsigned int i = 0; i < height; i++)
		if (rows[i] >> dots)
			return "no row of a glyph is too wide";

	len = st7920_glyph_print(rows, dots, height, printed);
	if (st7920_glyph_parse(printed, len, dots, height, again) ||
	    memcmp(rows, again, height * sizeof(u16)))
		return "what is read back gives the same glyph";

	return NULL;
}

/* The sanitizers do most of the judging. The copy ends where the file does, and is soon gone. */
const char *check_font(unsigned int variant, const char *file, size_t len)
{
	unsigned int dots = variant % 2 ? 5 : 16, height = variant % 2 ? 8 : 16;
	u8 *copy = memcpy(malloc(len + !len), file, len);
	const char *fault, *broken = NULL;
	struct st7920_font *font = st7920_font_parse(copy, len, dots, height, &fault);

	free(copy);
	if (!font)
		return fault ? NULL : "a font is refused with a reason";

	for (u32 c = 0; c < 0x500; c++) {
		const u8 *glyph = st7920_font_glyph(font, c);

		if (glyph && !memmem(file, len, glyph, (size_t)(dots + 7) / 8 * height))
			broken = "each glyph is from the file";
	}
	st7920_font_free(font);

	return broken;
}

static enum st7920_size narrow(struct st7920_grid *grid, u32 c)
{
	return ST7920_NARROW;
}

static void write_stream(struct st7920_wanted *wanted, unsigned int variant, const char *bytes,
			 size_t len, size_t piece)
{
	static const u32 shapes[][2] = {
		{ 20, 4 }, { 16, 4 }, { 16, 2 }, { 40, 2 },
		{ 40, 4 }, { 16, 1 }, { 20, 1 }, { 8, 2 },
	};
	const u32 *shape = shapes[variant % 8];
	u16 glyphs[ST7920_MAX_GLYPHS][ST7920_MAX_GLYPH_ROWS] = { };
	struct st7066_charlcd lcd = { 0 };
	struct st7920_parts parts = { };
	static struct st7920_scene scene;

	scene = (struct st7920_scene){
		.text.grid = { shape[0], shape[1], narrow },
		.chips = shape[0] * shape[1] > 80 ? 2 : 1,
		.one_line = shape[0] == 20 && shape[1] == 1,
		.charset = { .rom = variant / 8 % 4, .parts = &parts },
		.glyphs = glyphs,
	};
	scene.shifts = scene.one_line ? 80 : 40;

	for (size_t at = 0; at < len; at += piece)
		st7066_charlcd_write(&lcd, &scene, (const u8 *)bytes + at,
				     len - at < piece ? len - at : piece);

	memset(wanted, 0, 2 * sizeof(*wanted));
	st7066_layout.render(&scene, wanted);
}

const char *check_stream(unsigned int variant, const char *bytes, size_t len)
{
	static struct st7920_wanted whole[2], pieces[2];

	write_stream(whole, variant, bytes, len, len);
	write_stream(pieces, variant, bytes, len, 1 + variant / 32);

	if (whole[0].view.cursor && whole[1].view.cursor)
		return "only one controller has the cursor";
	if (memcmp(whole[0].ram, pieces[0].ram, sizeof(whole->ram)) ||
	    memcmp(whole[1].ram, pieces[1].ram, sizeof(whole->ram)) ||
	    whole->view.shift != pieces->view.shift || whole->view.lit != pieces->view.lit)
		return "a stream in pieces gives the same screen";

	return NULL;
}
