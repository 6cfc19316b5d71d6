/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_PICTURE_H
#define ST7920_PICTURE_H

#include <linux/types.h>

#include "shade.h"

#define ST7920_MAX_WIDTH	256
#define ST7920_MAX_HEIGHT	64

struct st7920_picture {
	u32 width;		/* before rotation; 0 on a character LCD */
	u32 height;
	u32 rotation;		/* degrees by which the panel is turned counter-clockwise */
	bool shown;
	unsigned int shades;	/* the &enum st7920_shade of the pixels that programs have drawn */
	unsigned int invert;	/* dark pixels turn the display's pixels on */
	unsigned int dither;
	unsigned int threshold;	/* the least luma that counts as white */

	/* Each pixel's brightness, kept so a new @threshold needs no framebuffer or DRM lock. */
	u8 *luma;		/* NULL in a window, whose writer supplies @dots */
	unsigned int pitch;	/* of @luma: the width, rounded up to a multiple of 8 */

	/* The picture at one bit for each pixel. It is cached, as converting @luma is slow. */
	u8 *dots;
	u64 fresh;		/* a bit for each row of @dots that is up to date */
	u32 settings;		/* the threshold, dither and invert that @dots was made with */
};

/* Return the width of the upright picture, as programs see it. */
static inline unsigned int st7920_picture_across(const struct st7920_picture *picture)
{
	return picture->rotation % 180 ? picture->height : picture->width;
}

/* Return the height of the upright picture, as programs see it. */
static inline unsigned int st7920_picture_down(const struct st7920_picture *picture)
{
	return picture->rotation % 180 ? picture->width : picture->height;
}

/* Convert a position as programs see it to the coordinates of the panel, which may be rotated. */
void st7920_picture_turn(const struct st7920_picture *picture, int *x, int *y);

/*
 * Return a pointer to the luma of pixel (@x, @y), in framebuffer coordinates, and mark its row as
 * changed. The next pixel to the right is *@stride bytes further on.
 */
u8 *st7920_picture_change(struct st7920_picture *picture, int x, int y, int *stride);

/* Return the display's rows at one bit for each pixel, with the leftmost in the highest bit. */
const u8 *st7920_picture_dots(struct st7920_picture *picture);

/* Tell whether no pixel is on but those that the console has drawn. */
bool st7920_picture_is_blank(struct st7920_picture *picture);

/* Set the picture from the rows of a PBM, which has the size that programs see after rotation. */
void st7920_picture_load(struct st7920_picture *picture, const u8 *rows);

#endif
