// SPDX-License-Identifier: GPL-2.0-only
/* Turns a menu into the rows that are in view. */

#include "compose/menu.h"

#define LEAST_ITEM_PIXELS	11

static GPtrArray *rows_from(const struct menu *menu, bool titled, int count)
{
	GPtrArray *rows = rows_new();

	if (titled)
		rows_add(rows, ROW_TITLE, menu->title)->still = true;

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

/* Count the menu items that fit the display. Those in scripts such as Chinese are taller. */
static int fitting(const struct menu *menu, struct composer *composer, bool titled)
{
	g_autoptr(GPtrArray) rows = rows_from(menu, titled, most_in_view(composer));

	return composer_count_fitting(composer, rows) - titled;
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
	bool titled = menu->title && fitting(menu, composer, true) > 0;
	GPtrArray *rows;
	int count;

	menu->first = CLAMP(menu->first, menu->selected - most_in_view(composer) + 1,
			    menu->selected);
	for (;; menu->first++) {
		count = fitting(menu, composer, titled) ?: 1;
		if (menu->selected < menu->first + count)
			break;
	}

	rows = rows_from(menu, titled, count);
	add_arrows((struct row **)rows->pdata + titled, (int)rows->len - titled, menu->first,
		   menu->first + count < menu->count);

	return rows;
}
