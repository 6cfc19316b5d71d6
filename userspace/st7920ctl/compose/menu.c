// SPDX-License-Identifier: GPL-2.0-only
/* A list to choose from, as rows. */

#include "compose/menu.h"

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

/* Count the items that fit, which differ in height. */
static int fitting(const struct menu *menu, struct composer *composer, bool titled)
{
	g_autoptr(GPtrArray) rows = rows_from(menu, titled, MOST_ROWS - 1);

	return composer_count_fitting(composer, rows) - titled;
}

static void mark(struct row *row, const char *arrow)
{
	g_autofree char *before = row->right;

	row->right = g_strconcat(before, *before ? " " : "", arrow, NULL);
}

GPtrArray *menu_rows(struct menu *menu, struct composer *composer)
{
	bool titled = menu->title && fitting(menu, composer, true) > 0;
	GPtrArray *rows;
	int count;

	menu->first = CLAMP(menu->first, menu->selected - MOST_ROWS, menu->selected);
	for (;; menu->first++) {
		count = fitting(menu, composer, titled) ?: 1;
		if (menu->selected < menu->first + count)
			break;
	}

	rows = rows_from(menu, titled, count);
	if (menu->first + count < menu->count)
		mark(rows->pdata[rows->len - 1], "↓");
	if (menu->first && (count > 1 || menu->first + count == menu->count))
		mark(rows->pdata[titled], "↑");

	return rows;
}
