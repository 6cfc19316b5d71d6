/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ROWS_H
#define CTL_ROWS_H

#include "compose/rows/value.h"

/* Limits of a screen. Further rows, characters and columns are left out. */
#define MOST_ROWS	64
#define MOST_CHARS	256	/* of each part of a row */

#define MOST_COLUMNS	6
#define MOST_KEYS	13	/* in a row of them */
#define MOST_SETTINGS	48	/* rows of icon and font, which count among MOST_ROWS */

enum row_kind {
	ROW_TITLE,
	ROW_TEXT,
	ROW_BIG,
	ROW_BAR,
	ROW_GRAPH,
	ROW_COLUMNS,
	ROW_PICTURE,
	ROW_ICON,
	ROW_FONT,
	ROW_KINDS,	/* counts those that a user can ask for */
	ROW_KEYS,	/* of a prompt; @columns are their labels */
};

struct row {
	enum row_kind kind;
	int line;		/* its line number in the input, for messages */
	char *left, *right;	/* plain text on one line; for an icon, @left is its character */
	char **columns;		/* the text of each column, and then NULL */
	struct value value;	/* of a bar or a graph */
	char *path;		/* of a picture or an icon */
	gint64 changed_ns;	/* when that file was last changed */
	bool large;		/* a font row selects the large font */
	bool still;		/* long text is cut, and never scrolls */
	bool item, selected;	/* in a menu */
	bool continued;		/* the next row goes on with this title */
	bool tail;		/* long text is cut at its start */
	bool thin;		/* a bar in cells keeps clear of the row above it */
	int marked;		/* the number of the marked key, if it is in this row */
};

/* Return an empty screen, which is an array of rows. */
GPtrArray *rows_new(void);

/* Add a row and return it. @text is any UTF-8, and its first tab starts the part at the right. */
struct row *rows_add(GPtrArray *rows, enum row_kind kind, const char *text);

/* Parse @line, unless it is blank, and add its row to @rows. An error gives the line's @number. */
bool rows_parse(GPtrArray *rows, const char *line, int number, GError **error);

/* Tell whether @text has so many digits that it is a number or an address, and not words. */
bool text_is_number(const char *text);

/* Tell whether any row shows something, and does not only set a font or an icon. */
bool rows_show_something(const GPtrArray *rows);

/* Tell whether a row is a bar or a graph. */
static inline bool row_is_gauge(const struct row *row)
{
	return row->kind == ROW_BAR || row->kind == ROW_GRAPH;
}

#endif
