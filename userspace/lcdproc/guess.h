/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDPROC_GUESS_H
#define LCDPROC_GUESS_H

#include <stdbool.h>

#include "display.h"

enum proof { PROVES_NOTHING, PROVES_UTF8, PROVES_LATIN_1 };

/* What is known of the text that starts at one cell of the screen. It starts as all zeros. */
struct place {
	char last[MOST_COLUMNS + 1];	/* the start of the last string that was drawn there */
	bool scrolls;			/* that string was the one before it, moved sideways */
	enum proof proof;		/* the latest proof since the text began to scroll */
};

/* Tell whether @string is UTF-8 and not Latin-1, and remember it in @place. */
bool guess_utf8(struct place *place, const char *string);

#endif
