/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_STRIP_H
#define ST7920_STRIP_H

/*
 * The ST7920 scans 256x32 pixels. A 128x64 panel is that strip cut in two, with the
 * right half mounted below the left; a wider one has a chip for each half.
 */

#include "layout.h"

#define STRIP_WIDTH	256
#define STRIP_HEIGHT	32
#define CELL_WIDTH	8
#define CELL_HEIGHT	16

/* Return the index of the controller that drives pixel row @y. */
static inline unsigned int st7920_chip_at(const struct st7920_scene *scene, unsigned int y)
{
	return scene->chips > 1 ? y / STRIP_HEIGHT : 0;
}

/* Return the column, of the 256 that the controller scans, that shows pixel (@x, @y). */
static inline unsigned int st7920_strip_x(const struct st7920_scene *scene, unsigned int x,
					  unsigned int y)
{
	return scene->chips > 1 ? x : y / STRIP_HEIGHT * (STRIP_WIDTH / 2) + x;
}

/* Return the line of GDRAM, in the RAM images @wanted, that holds pixel row @y. */
static inline u8 *st7920_gdram(const struct st7920_scene *scene, struct st7920_wanted *wanted,
			       unsigned int y)
{
	return wanted[st7920_chip_at(scene, y)].ram[ST7920_GDRAM + y % STRIP_HEIGHT];
}

/* Return the offset in DDRAM of the byte that is shown at a pixel of the display. */
static inline unsigned int st7920_ddram_byte(const struct st7920_scene *scene, unsigned int x,
					     unsigned int y)
{
	return y % STRIP_HEIGHT / CELL_HEIGHT * ST7920_LINE_BYTES +
	       st7920_strip_x(scene, x, y) / CELL_WIDTH;
}

/*
 * Draw one cell of a character from a font or CGRAM in the bitmap @ink; @half is 1 for the right
 * cell of a wide one. A character from neither becomes an inverse "?".
 */
void st7920_symbol_ink(struct st7920_scene *scene, struct st7920_symbol symbol, unsigned int half,
		       u8 *ink);

/* Draw the text of @scene in a framed box, centred over what the RAM images @wanted show. */
void st7920_render_box(struct st7920_scene *scene, struct st7920_wanted *wanted);

/* Draw in @pbm what the display shows when the controllers hold the RAM and state in @wanted. */
void st7920_snapshot(struct st7920_scene *scene, struct st7920_wanted *wanted,
		     struct st7920_pbm *pbm);

/* Render the text and cursor into the RAM image @wanted. Unless @shown, only note needed fonts. */
void st7920_render_text(struct st7920_scene *scene, struct st7920_wanted *wanted, bool shown);

#endif
