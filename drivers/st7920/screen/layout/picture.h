/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_PICTURE_H
#define ST7920_PICTURE_H

#include <linux/types.h>

#include "shade.h"

#define ST7920_MAX_WIDTH	256
#define ST7920_MAX_HEIGHT	64

struct st7920_picture {
	u32 width;		/* as the glass is scanned; 0 on a character LCD */
	u32 height;
	u32 rotation;		/* degrees by which the glass is turned counter-clockwise */
	bool shown;
	unsigned int shades;	/* the &enum st7920_shade of the pixels that programs have drawn */
	unsigned int invert;	/* dark pixels drive a dot */
	unsigned int dither;
	unsigned int threshold;	/* the least luma that counts as white */

	/* A byte for each dot, so that a new @threshold needs no framebuffer and no DRM lock. */
	u8 *luma;		/* NULL in a window, whose writer gives the dots */
	unsigned int pitch;	/* of @luma: the width, rounded up to whole bytes of dots */

	/* The dots as they were last worked out, which is slow. */
	u8 *dots;
	u64 fresh;		/* a bit for each row of those that still holds */
	u32 settings;		/* with which that was done */
};

/* The size of the picture when it is upright. */
static inline unsigned int st7920_picture_across(const struct st7920_picture *picture)
{
	return picture->rotation % 180 ? picture->height : picture->width;
}

static inline unsigned int st7920_picture_down(const struct st7920_picture *picture)
{
	return picture->rotation % 180 ? picture->width : picture->height;
}

void st7920_picture_turn(const struct st7920_picture *picture, int *x, int *y);
u8 *st7920_picture_change(struct st7920_picture *picture, int x, int y, int *stride);

/* Return the rows of the glass, with a bit for each dot that is on; the leftmost is highest. */
const u8 *st7920_picture_dots(struct st7920_picture *picture);

/* Tell whether no dot is on but those that the console has drawn. */
bool st7920_picture_is_blank(struct st7920_picture *picture);

/* Set the dots from the rows of a PBM of the upright size. */
void st7920_picture_load(struct st7920_picture *picture, const u8 *rows);

#endif
