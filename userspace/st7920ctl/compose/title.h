/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_TITLE_H
#define CTL_TITLE_H

#include "compose/composer.h"

/*
 * Put the rows of a dialog's @title in front of @rows, and return how many they are. It gets one if
 * the first @least of @rows fit beside that, and more while the first @kept do. The last has all
 * that is left of it, and scrolls if that is too long.
 */
int title_insert(GPtrArray *rows, int least, int kept, const char *title,
		 struct composer *composer);

#endif
