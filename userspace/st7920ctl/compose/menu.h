/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_MENU_H
#define CTL_MENU_H

#include "compose/composer.h"

struct menu {
	const char *title;	/* or NULL */
	char **items;
	int count;
	int selected;
	gboolean wraps;		/* past one end comes the other */
	int first;		/* the first item in view */
};

/* Return the rows to show, after scrolling so that the selected item is among them. */
GPtrArray *menu_rows(struct menu *menu, struct composer *composer);

#endif
