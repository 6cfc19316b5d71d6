// SPDX-License-Identifier: GPL-2.0-only
/* Turns a menu into the rows that are in view. */

#include "compose/menu.h"
#include "compose/title.h"

#define LEAST_ITEM_PIXELS	11

static GPtrArray *item_rows(const struct menu *menu, int count)
{
	GPtrArray *rows = rows_new();

	for (int i = menu->first; i < MIN(menu->first + count, menu->count); i++) {
		struct row *row = rows_add(rows, ROW_TEXT, menu->items[i]);

		row->item = true;
		row->selected = i == menu->selected;
		row->still = !row->selected;
	}

	return rows;
}

/* Return a number of items that surely fills the display. */
static int most_in_view(const struct composer *composer)
{
	int row_height = composer->bitmap ? LEAST_ITEM_PIXELS : 1;

	return MIN(composer->height / row_height + 1, MOST_ROWS - 1);
}

/*
 * Return the rows of the title and of the items that fit, and count the first in *@titles. Items in
 * scripts such as Chinese are taller.
 */
static GPtrArray *fitting_rows(const struct menu *menu, struct composer *composer, int *titles)
{
	GPtrArray *rows = item_rows(menu, most_in_view(composer));

	*titles = 0;
	if (menu->title)
		*titles = title_insert(rows, 1, MIN(menu->count, 2), menu->title, composer);
	g_ptr_array_set_size(rows, MAX(composer_count_fitting(composer, rows), *titles + 1));

	return rows;
}

/*
 * Add an arrow to the first or last visible item if the menu goes on beyond it. Pad the other
 * items, so that the texts at their right stay aligned.
 */
static void add_arrows(struct row **items, int count, bool more_above, bool more_below)
{
	for (int i = 0; i < count && (more_above || more_below); i++) {
		char *before = items[i]->right;
		const char *arrow = *before ? FIGURE_SPACE : NULL;

		if (i == count - 1 && more_below)
			arrow = "↓";
		else if (!i && more_above)
			arrow = "↑";
		if (!arrow)
			continue;

		items[i]->right = g_strconcat(before, *before ? " " : "", arrow, NULL);
		g_free(before);
	}
}

GPtrArray *menu_rows(struct menu *menu, struct composer *composer)
{
	GPtrArray *rows;
	int titles, count;

	menu->first = CLAMP(menu->first, menu->selected - most_in_view(composer) + 1,
			    menu->selected);
	for (;; menu->first++) {
		rows = fitting_rows(menu, composer, &titles);
		count = (int)rows->len - titles;
		if (menu->selected < menu->first + count)
			break;
		g_ptr_array_unref(rows);
	}

	add_arrows((struct row **)rows->pdata + titles, count, menu->first,
		   menu->first + count < menu->count);

	return rows;
}
