/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_CHARLCD_H
#define ST7920_CHARLCD_H

#include "layout/layout.h"

#define ST7066_ESCAPE_BYTES	24

/* Where the stream of /dev/lcdN stands. Starts zeroed. */
struct st7066_charlcd {
	bool begun;
	bool escaped;
	unsigned int len;
	char escape[ST7066_ESCAPE_BYTES + 1];

	/* Where the stream takes the cursor to be, which is not always where it is. */
	unsigned long x;
	unsigned long y;
	unsigned int counter;	/* where it is: a cell of DDRAM */

	bool moved;		/* this write has changed the text or the position */
	bool flash;		/* the backlight is to come on for a while; the owner clears it */
};

void st7066_charlcd_write(struct st7066_charlcd *lcd, struct st7920_scene *scene, const u8 *bytes,
			  size_t len);

#endif
