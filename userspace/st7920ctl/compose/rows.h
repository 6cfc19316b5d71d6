/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ROWS_H
#define CTL_ROWS_H

#include "util/error.h"

/* What is past these is left out. */
#define MOST_ROWS	64
#define MOST_CHARS	256	/* of each part of a row */

enum row_kind { ROW_TITLE, ROW_TEXT, ROW_BIG, ROW_BAR, ROW_GRAPH, ROW_PICTURE };

struct row {
	enum row_kind kind;
	char *left, *right;	/* plain text on one line; or the file of a picture */
	double value;		/* 1 is full; for a picture, when its file was changed */
	int line;		/* of the input, for messages */
	bool still;		/* it is cut, and never scrolls */
	bool item, selected;	/* in a menu */
};

/* A screen is an array of rows. */
GPtrArray *rows_new(void);

/* @text is any UTF-8. Its first tab starts the part at the right. */
struct row *rows_add(GPtrArray *rows, enum row_kind kind, const char *text);

/* Adds the row that a line describes, unless that is blank. The error names the line. */
bool rows_parse(GPtrArray *rows, const char *line, int number, GError **error);

#endif
