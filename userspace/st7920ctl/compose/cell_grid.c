// SPDX-License-Identifier: GPL-2.0-only
/* Text in cells, small and big. */

#include "compose/cell_grid.h"
#include "shared/big_digits.h"

#define FLAG_A		0x1f1e6
#define FIRST_TONE	0x1f3fb
#define VOICED_MARK	0x3099

struct cell_grid *cell_grid_new(int width, int height)
{
	struct cell_grid *grid = g_malloc(sizeof(*grid) + sizeof(gunichar) * width * height);

	*grid = (struct cell_grid){ width, height };
	for (int i = 0; i < width * height; i++)
		grid->cells[i] = ' ';

	return grid;
}

/* What the driver would give more or less than one cell is spelt out, or left out. */
gunichar *cells_of(const char *text, int *count)
{
	gunichar *cells = g_new0(gunichar, 2 * g_utf8_strlen(text, -1) + 1), base, mark;

	for (*count = 0; *text; text = g_utf8_next_char(text)) {
		gunichar c = g_utf8_get_char(text);

		if (g_unichar_decompose(c, &base, &mark) && mark - VOICED_MARK < 2) {
			cells[(*count)++] = base;
			c = mark + 2;
		}
		if (!g_unichar_iszerowidth(c) && c != 0xad && c - FIRST_TONE >= 5)
			cells[(*count)++] = c - FLAG_A < 26 ? c - FLAG_A + 'A' :
					    c == '\n'	    ? ' ' :
							      c;
	}

	return cells;
}

/* The hyphen or the stop of a word belongs to that word. */
static bool is_in_word(const gunichar *cells, int i)
{
	gunichar before = i ? cells[i - 1] : 0;

	return !g_unichar_isdigit(cells[i]) && !g_unichar_isdigit(cells[i + 1]) &&
	       !g_unichar_isdigit(before) &&
	       (g_unichar_isalpha(before) || g_unichar_isalpha(cells[i + 1]));
}

/* Only the first @big cells may be big. Returns the width; with no @grid it only measures. */
static int put_big(struct cell_grid *grid, struct box box, const gunichar *cells, int big)
{
	int x = 0, last = 0, height = MIN(box.height, BIG_MOST_ROWS), any = 0;
	const wchar_t *form;

	for (int i = 0; i < big; i++)
		any |= !is_in_word(cells, i) && big_digit((wchar_t)cells[i], height, 0, &form);

	for (int i = 0; cells[i]; i++) {
		int width = i < big && !is_in_word(cells, i) ?
			    big_digit((wchar_t)cells[i], height, 0, &form) : 0;

		/* Two wide ones would run together. */
		x += width > 1 && last > 1;
		for (int y = 0; grid && width && y < height; y++) {
			big_digit((wchar_t)cells[i], height, y, &form);
			for (int part = 0; part < width; part++)
				*cell_at(grid, box.x + x + part, box.y + y) = form[part];
		}

		/* A unit stands beside its degree sign, and all else on the digits' base. */
		if (grid && !width)
			*cell_at(grid, box.x + x, box.y + (!any ? (box.height - 1) / 2 :
				 i && cells[i - 1] == L'°' && last ? 0 : height - 1)) = cells[i];
		x += width ?: 1;
		last = width;
	}

	return x;
}

bool cell_grid_put_big(struct cell_grid *grid, struct box box, const char *text,
		       enum alignment alignment)
{
	int count;
	g_autofree gunichar *cells = cells_of(text, &count);

	/* Seconds or decimals turn small if that makes the rest fit. */
	for (int big = count; big > 0; big--) {
		int spare;

		if (big < count && !wcschr(L":.,°%", (wchar_t)cells[big]))
			continue;

		spare = box.width - put_big(NULL, box, cells, big);
		if (spare >= 0) {
			box.x += spare * (int)alignment / 2;
			put_big(grid, box, cells, big);
			return true;
		}
	}

	return !count;
}

char **cell_grid_lines(struct cell_grid *grid)
{
	char **lines = g_new0(char *, grid->height + 1);

	for (int y = 0; y < grid->height; y++) {
		lines[y] = g_ucs4_to_utf8(cell_at(grid, 0, y), grid->width, NULL, NULL, NULL);
		g_strchomp(lines[y]);
	}

	return lines;
}
