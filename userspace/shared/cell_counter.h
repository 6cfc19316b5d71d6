/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_CELL_COUNTER_H
#define SHARED_CELL_COUNTER_H

#include <wchar.h>

/* Follows the column that text reaches in a panel's row, by the driver's own rules. */
struct cell_counter;

/*
 * Make a counter of the cells that text takes on the panel whose sysfs folder is @folder, or on any
 * character LCD if that is NULL. Free it with free().
 */
struct cell_counter *cell_counter_new(const char *folder);

/* Start measuring a new row of text, from column 0. */
void cell_counter_restart(struct cell_counter *counter);

/*
 * Count the cells of @len bytes of UTF-8 in the row being measured, and return the column after
 * them. @utf8 must not contain a newline.
 */
int cell_counter_add(struct cell_counter *counter, const char *utf8, size_t len);

/* Count the cells of @c in the row being measured, and return the column after it. */
int cell_counter_add_char(struct cell_counter *counter, wchar_t c);

/*
 * Break the text from @utf8 to @end between words, for a row of @columns. Put the first row's bytes
 * in *@len, and return where the second starts. This ends the row being measured.
 */
const char *cell_counter_break(struct cell_counter *counter, int columns, const char *utf8,
			       const char *end, size_t *len);

#endif
