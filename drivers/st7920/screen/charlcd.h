/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_CHARLCD_H
#define ST7920_CHARLCD_H

#include "layout/layout.h"

#define ST7066_ESCAPE_BYTES	24

/* The state of the parser of /dev/lcdN. Starts zeroed. */
struct st7066_charlcd {
	bool begun;
	bool escaped;
	unsigned int len;
	char escape[ST7066_ESCAPE_BYTES + 1];

	/* The cursor as the kernel's charlcd counts it, which can differ from @counter. */
	unsigned long x;
	unsigned long y;
	unsigned int counter;	/* the chip's address counter: a cell of DDRAM */

	bool moved;		/* this write has changed the text or the position */
	bool flash;		/* flash the backlight; the caller clears this flag */
};

/* Apply bytes written to /dev/lcdN, with their escapes, to the text and settings in @scene. */
void st7066_charlcd_write(struct st7066_charlcd *lcd, struct st7920_scene *scene, const u8 *bytes,
			  size_t len);

#endif
