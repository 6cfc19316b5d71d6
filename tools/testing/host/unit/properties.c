// SPDX-License-Identifier: GPL-2.0-only
/* The properties of the text and glyph parsers, for the seeded tests and the fuzzer alike. */

#include <errno.h>
#include <string.h>

#include "frontend/glyph.h"
#include "screen/text.h"
#include "properties.h"

#define PAGE_BYTES	(ST7920_MAX_ROWS * (ST7920_MAX_COLUMNS * ST7920_CHAR_BYTES + 1))

/* A panel that has Latin-1, and wide Chinese characters and glyphs. */
static unsigned int width(const struct st7920_grid *grid, u32 c)
{
	(void)grid;
	if ((c >= ' ' && c < 0x7f) || (c > 0xa0 && c <= 0xff))
		return 1;

	return (c >= 0x4e00 && c < 0x9000) || (c >= 0xe000 && c < 0xe004) ? 2 : 0;
}

static const struct st7920_grid *grid_for(unsigned int variant)
{
	static const struct st7920_grid grids[] = {
		{ 16, 4, true, width }, { 15, 2, true, width }, { 2, 2, true, width },
		{ 32, 2, true, width }, { 20, 4, false, width }, { 40, 2, false, width },
		{ 3, 2, true, width }, { 9, 4, false, width },
	};

	return &grids[variant % 8];
}

static const char *check_cells(const struct st7920_grid *grid, const struct st7920_row *row,
			       unsigned int step)
{
	u16 cells[ST7920_MAX_COLUMNS + 1];

	cells[grid->columns] = 0xdead;
	st7920_row_place(grid, row, step, cells);
	if (cells[grid->columns] != 0xdead)
		return "no row overruns";

	for (unsigned int column = 0; column < grid->columns; column++) {
		unsigned int columns = width(grid, cells[column]);

		if (!columns && cells[column] != ST7920_REPLACEMENT)
			return "only what the panel can show reaches it";
		if (columns < 2)
			continue;
		if (grid->even_columns && column % 2)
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

static int write_page(const struct st7920_grid *grid, struct st7920_page *page, const char *text,
		      size_t len, size_t piece)
{
	int ret = 0;

	st7920_page_start(page);
	for (size_t at = 0; at < len && !ret; at += piece)
		ret = st7920_page_write(grid, page, text + at, len - at < piece ? len - at : piece);

	return ret;
}

const char *check_page(unsigned int variant, const char *text, size_t len)
{
	const struct st7920_grid *grid = grid_for(variant);
	static struct st7920_page whole, pieces, again;
	int ret = write_page(grid, &whole, text, len, len);
	char printed[PAGE_BYTES];

	if (write_page(grid, &pieces, text, len, 1 + variant / 8 % 7) != ret)
		return "text in pieces is refused just as the whole is";
	if (ret)
		return ret == -EILSEQ ? NULL : "only EILSEQ refuses a page";

	len = st7920_page_print(grid, whole.rows, printed);
	if (write_page(grid, &again, printed, len, len))
		return "what is read back is accepted";

	for (unsigned int i = 0; i < grid->rows; i++) {
		const char *broken = check_cells(grid, &whole.rows[i], 0);

		if (broken)
			return broken;
		if (st7920_row_steps(grid, &whole.rows[i]))
			return "the rows of a page fit";
		if (!same_row(&whole.rows[i], &pieces.rows[i]))
			return "text in pieces gives the same screen";
		if (!same_row(&whole.rows[i], &again.rows[i]))
			return "what is read back gives the same screen";
	}

	return NULL;
}

const char *check_row(unsigned int variant, const char *text, size_t len)
{
	const struct st7920_grid *grid = grid_for(variant);
	char printed[ST7920_MAX_CHARS * ST7920_CHAR_BYTES + 1];
	struct st7920_row row, again;
	int ret = st7920_row_parse(grid, &row, text, len);
	unsigned int steps;

	if (ret)
		return ret == -EILSEQ || ret == -E2BIG || ret == -EINVAL ? NULL : "a known errno";

	len = st7920_row_print(&row, row.length, printed);
	if (st7920_row_parse(grid, &again, printed, len) || !same_row(&row, &again))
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
