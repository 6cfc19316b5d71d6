/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_CELL_COUNTER_H
#define SHARED_CELL_COUNTER_H

#include <wchar.h>

/* Follows the column that text reaches in a panel's row, by the driver's own rules. */
struct cell_counter;

/*
 * Make a counter for the panel with this folder in sysfs, or for any character LCD if that is
 * NULL. Free it with free().
 */
struct cell_counter *cell_counter_new(const char *folder);

/* Start a new row at column 0. */
void cell_counter_restart(struct cell_counter *counter);

/* Add @len bytes of UTF-8 to the row, with no line end, and return the column after them. */
int cell_counter_add(struct cell_counter *counter, const char *utf8, size_t len);

/* Add one character to the row, and return the column after it. */
int cell_counter_add_char(struct cell_counter *counter, wchar_t c);

#endif
