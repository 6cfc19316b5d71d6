// SPDX-License-Identifier: GPL-2.0-only
/* Holds the cells of a character LCD, and puts big digits in them. */

#include <string.h>

#include "compose/cell_grid.h"
#include "shared/big_digits.h"
#include "shared/cell_counter.h"

#define FIGURE_SPACE	0x2007
#define FLAG_A		0x1f1e6
#define VOICED_MARK	0x3099
#define SPACED_VOICED_MARK	0x309b

struct cell_grid *cell_grid_new(int width, int height)
{
	struct cell_grid *grid = g_malloc(sizeof(*grid) + sizeof(gunichar) * width * height);

	*grid = (struct cell_grid){ width, height };
	for (int i = 0; i < width * height; i++)
		grid->cells[i] = ' ';

	return grid;
}

gunichar *cells_of(const char *text, int *count)
{
	gunichar *cells = g_new0(gunichar, 2 * g_utf8_strlen(text, -1) + 1), base, mark;
	g_autofree struct cell_counter *counter = cell_counter_new(NULL);
	int column = 0;

	for (*count = 0; *text; text = g_utf8_next_char(text)) {
		gunichar c = g_utf8_get_char(text);
		int before = column;

		/* A flag emoji is shown as the two letters of its country's code. */
		if (c - FLAG_A < 26)
			c = c - FLAG_A + 'A';
		if (c == '\n')
			c = ' ';

		column = cell_counter_add_char(counter, (wchar_t)c);
		if (column == before + 2 && g_unichar_decompose(c, &base, &mark)) {
			/* Split a voiced kana into two cells: its base and its mark. */
			cells[(*count)++] = base;
			cells[(*count)++] = mark - VOICED_MARK + SPACED_VOICED_MARK;
		} else if (column > before) {
			cells[(*count)++] = c;
		}
	}

	return cells;
}

char *cells_take_line(const char **text, int columns)
{
	g_autofree struct cell_counter *counter = cell_counter_new(NULL);
	const char *start = *text;
	size_t len;

	*text = cell_counter_break(counter, columns, start, strchr(start, '\0'), &len);

	return g_strndup(start, len);
}

/* Tell whether cell @i is punctuation in a word, as in "Wi-Fi", which is not to be enlarged. */
static bool is_in_word(const gunichar *cells, int i)
{
	gunichar before = i ? cells[i - 1] : 0;

	return !g_unichar_isdigit(cells[i]) && !g_unichar_isdigit(cells[i + 1]) &&
	       !g_unichar_isdigit(before) &&
	       (g_unichar_isalpha(before) || g_unichar_isalpha(cells[i + 1]));
}

/* Return the width in cells of character @i drawn @height rows tall, or 0 to keep it small. */
static int big_width(const gunichar *cells, int i, int height)
{
	bool blank = cells[i] == FIGURE_SPACE;
	const wchar_t *top = big_digit(blank ? '0' : (wchar_t)cells[i], height, 0);

	return top && (blank || !is_in_word(cells, i)) ? (int)wcslen(top) : 0;
}

/*
 * Draw the text @cells, with tall digits among its first @big characters, and return its width.
 * With no @grid, only measure.
 */
static int put_big(struct cell_grid *grid, struct box box, const gunichar *cells, int big)
{
	int x = 0, last = 0, height = MIN(box.height, BIG_MOST_ROWS), any = 0;

	for (int i = 0; i < big; i++)
		any |= big_width(cells, i, height);

	for (int i = 0; cells[i]; i++) {
		int width = i < big ? big_width(cells, i, height) : 0;

		/* Leave a column between two big digits, or they would run together. */
		x += width > 1 && last > 1;
		for (int y = 0; grid && width && cells[i] != FIGURE_SPACE && y < height; y++) {
			const wchar_t *form = big_digit((wchar_t)cells[i], height, y);

			for (int part = 0; part < width; part++)
				*cell_at(grid, box.x + x + part, box.y + y) = form[part];
		}

		/*
		 * Characters of normal size go in the bottom row of the tall digits, but the C of
		 * °C goes up beside the degree sign.
		 */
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

	/* If the text is too wide, draw its end small, such as the seconds or the decimals. */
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

	for (int i = 0; i < grid->width * grid->height; i++)
		if (grid->cells[i] == FIGURE_SPACE)
			grid->cells[i] = ' ';

	for (int y = 0; y < grid->height; y++) {
		lines[y] = g_ucs4_to_utf8(cell_at(grid, 0, y), grid->width, NULL, NULL, NULL);
		g_strchomp(lines[y]);
	}

	return lines;
}
