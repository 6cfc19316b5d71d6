/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PROMPT_H
#define CTL_PROMPT_H

#include "compose/composer.h"
#include "compose/keyboard.h"

/* A line that is being written, and the keyboard under it. */
struct prompt {
	GString *text;
	struct keyboard keyboard;
	int first;		/* the first key in view, if they have only one row */
};

/* Return the rows to show. It fails on a display that is too small for a keyboard. */
GPtrArray *prompt_rows(struct prompt *prompt, const char *title, struct composer *composer,
		       GError **error);

#endif
