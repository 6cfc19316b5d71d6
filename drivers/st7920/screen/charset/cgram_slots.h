/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_CGRAM_SLOTS_H
#define ST7920_CGRAM_SLOTS_H

#include "charset.h"

/* What a character LCD's CGRAM is lent to. Kept from one screen to the next. */
struct st7066_slots {
	u16 letters[ST7066_GLYPHS];	/* 0 for a slot that is the user's, or unused */
	u8 shown;			/* a bit for each that is on the glass */
};

/* No controller shows more cells. */
#define ST7066_CELLS	80

void st7066_slots_assign(struct st7066_slots *slots, struct st7920_charset *charset, u8 users,
			 const u16 *cells, const bool *moves, unsigned int count, u8 *codes);

#endif
