/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_MENU_H
#define CTL_MENU_H

#include "compose/composer.h"

struct menu {
	const char *title;	/* or NULL */
	char **items;
	int count;
	int selected;
	int first;		/* that is in view */
};

/* Returns the rows of a view that has the selected item in it. */
GPtrArray *menu_rows(struct menu *menu, struct composer *composer);

#endif
