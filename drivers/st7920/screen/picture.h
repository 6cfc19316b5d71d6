/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_PICTURE_H
#define ST7920_PICTURE_H

#include <linux/types.h>

#define ST7920_MAX_WIDTH	256

struct st7920_picture {
	u32 width;		/* as the glass is scanned; 0 on a character module */
	u32 height;
	u32 rotation;		/* degrees by which the glass is turned counter-clockwise */
	bool shown;
	unsigned int invert;	/* dark pixels drive a dot */
	unsigned int dither;
	unsigned int threshold;	/* the least luma that counts as white */

	/* A byte for each dot, so that a new @threshold needs no framebuffer and no DRM lock. */
	u8 *luma;
};

u8 *st7920_picture_at(const struct st7920_picture *picture, int x, int y, int *stride);
void st7920_picture_dots(const struct st7920_picture *picture, unsigned int y, u8 *dots);

#endif
