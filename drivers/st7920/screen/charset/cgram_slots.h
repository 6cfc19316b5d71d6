/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_CGRAM_SLOTS_H
#define ST7920_CGRAM_SLOTS_H

#include "charset.h"

/* The characters in a character LCD's CGRAM slots. Kept from one rendering to the next. */
struct st7066_slots {
	u16 letters[ST7066_GLYPHS];	/* 0 for a slot that is the user's, or unused */
	u8 shown;			/* a bit for each slot that is on the display */
};

/* The most cells that one controller can show. */
#define ST7066_CELLS	80

/*
 * Assign CGRAM slots to the characters in @cells that the ROM lacks, and fill @codes for DDRAM.
 * @moves tells for each cell whether it scrolls. @users has a bit for each slot that is reserved
 * for a user-defined glyph.
 */
void st7066_slots_assign(struct st7066_slots *slots, struct st7920_charset *charset, u8 users,
			 const u16 *cells, const bool *moves, unsigned int count, u8 *codes);

#endif
