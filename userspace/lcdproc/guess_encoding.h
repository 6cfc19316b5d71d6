/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDPROC_GUESS_ENCODING_H
#define LCDPROC_GUESS_ENCODING_H

#include <stdbool.h>

#include "display.h"

enum proof { PROVES_NOTHING, PROVES_UTF8, PROVES_LATIN_1 };

/*
 * The history of the strings drawn from one cell of the screen, kept to guess their encoding. It
 * starts as all zeros.
 */
struct place {
	char last[MOST_COLUMNS + 1];	/* the start of the last string that was drawn there */
	bool scrolls;			/* that string was the one before it, moved sideways */
	enum proof proof;		/* the latest proof since the text began to scroll */
};

/*
 * Guess whether @string is UTF-8 (true) or Latin-1. @place is the history of the strings drawn from
 * the same cell of the screen, and is updated.
 */
bool guess_utf8(struct place *place, const char *string);

#endif
