// SPDX-License-Identifier: GPL-2.0-only
/* Breaks the title of a dialog into rows. */

#include "compose/cell_grid.h"
#include "compose/title.h"

#define NARROW_LETTER	5	/* in pixels; few rows have letters that are narrower on average */

/* Add a row of the title at @index of @rows. */
static struct row *insert(GPtrArray *rows, int index, const char *text)
{
	struct row *row = rows_add(rows, ROW_TITLE, text);

	g_ptr_array_insert(rows, index, g_ptr_array_steal_index(rows, rows->len - 1));

	return row;
}

/* Cut the text of @row down to the words of @text that fit. Return the rest of @text. */
static const char *cut_to_fit(struct row *row, const char *text, struct composer *composer)
{
	int columns = composer->bitmap ? composer->width / NARROW_LETTER : composer->width;
	const char *rest;

	do {
		rest = text;
		g_free(row->left);
		row->left = cells_take_line(&rest, columns);
	} while (!composer_fits(composer, row) && --columns > 1);

	return rest;
}

int title_insert(GPtrArray *rows, int least, int kept, const char *title,
		 struct composer *composer)
{
	struct row *last = insert(rows, 0, title);
	g_autofree char *whole = g_strdup(last->left);
	const char *text = whole, *rest;
	int count = 1;

	if (composer_count_fitting(composer, rows) < 1 + least) {
		g_ptr_array_remove_index(rows, 0);
		return 0;
	}
	if (composer_fits(composer, last))
		return 1;

	for (; *(rest = cut_to_fit(last, text, composer)); count++, text = rest) {
		struct row *next = insert(rows, count, rest);

		last->continued = true;
		if (composer_count_fitting(composer, rows) < count + 1 + kept) {
			g_ptr_array_remove_index(rows, count);
			last->continued = false;
			g_free(last->left);
			last->left = g_strdup(text);
			break;
		}
		last = next;
	}

	return count;
}
