/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_HISTORY_H
#define CTL_HISTORY_H

#include "compose/rows/value.h"

#define MOST_GRAPHS	32

/* The values that a graph has had. */
struct history {
	char *label;
	double whole;		/* the top of its last scale, if that started at 0; or else 0 */
	double last_digit;	/* the smallest unit of any value's last digit, such as 0.1 */
	int count, next;
	double values[MOST_VALUES];
};

/* Add a value to the graph with this label. The graph updated longest ago may be forgotten. */
void history_add(GQueue *histories, const char *label, const struct value *value);

/* Return the history of the graph with this label, or NULL. */
const struct history *history_find(const GQueue *histories, const char *label);

/* Return the value of so many @steps ago, which must be fewer than @history->count. */
double history_value(const struct history *history, int steps);

#endif
