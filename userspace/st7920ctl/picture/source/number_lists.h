/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_NUMBER_LISTS_H
#define CTL_NUMBER_LISTS_H

#include "util/error.h"

/* A list of numbers in source code. */
struct number_list {
	char *name;		/* the name that the list is assigned to, or "" */
	GArray *values;		/* of guint32 */
	unsigned int bits;	/* the bits that the longest number is written with; 0 if decimal */
	bool binary;
	bool unclosed;		/* the file ends inside its brackets */
	bool base_unknown;	/* the numbers could be decimal or hex */
	guint row;		/* numbers in each inner bracket, or line; 0 if that varies */
	bool nested;		/* the list has inner brackets */
};

/* The parsed content of a text in C, Python or YAML, or of plain numbers. */
struct number_lists {
	GPtrArray *lists;
	GString *code;		/* the text outside lists and comments, cut to a limit */
	GString *comments;	/* all comments, joined and cut to a limit */
	bool too_long;		/* there are too many numbers or lists, and some are left out */
};

/* Parse source code into its lists of numbers, its other code and its comments. */
struct number_lists *number_lists_read(const char *text, size_t len);

void number_lists_free(struct number_lists *found);

typedef struct number_lists NumberLists;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(NumberLists, number_lists_free)

#endif
