/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_NUMBER_LISTS_H
#define CTL_NUMBER_LISTS_H

#include "util/error.h"

/* A list of numbers in source code. */
struct number_list {
	char *name;		/* the word that it is given to, or "" */
	GArray *values;		/* of guint32 */
	unsigned int bits;	/* that its longest number is written with; 0 for decimal */
	bool binary;
	bool unclosed;		/* the file ends inside its brackets */
	bool base_unknown;	/* it could be decimal or hex */
	guint row;		/* how many are in each inner bracket, or line; 0 if that varies */
	bool nested;		/* it has inner brackets */
};

/* What a text in C, Python or YAML, or one of plain numbers, holds. */
struct number_lists {
	GPtrArray *lists;
	GString *code;		/* the start of all that is neither a list nor a comment */
	GString *comments;	/* likewise */
	bool too_long;		/* so some numbers have been left out */
};

struct number_lists *number_lists_read(const char *text, size_t len);
void number_lists_free(struct number_lists *found);

typedef struct number_lists NumberLists;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(NumberLists, number_lists_free)

#endif
