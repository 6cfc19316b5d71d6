// SPDX-License-Identifier: GPL-2.0-only
/* The picture of a scene: turns it with the panel, and its luma into dots. */

#include <linux/string.h>

#include "picture.h"

/* Returns the luma of a pixel of the upright picture. The next to its right is at *@stride. */
u8 *st7920_picture_at(const struct st7920_picture *picture, int x, int y, int *stride)
{
	int width = picture->width, height = picture->height;

	switch (picture->rotation) {
	case 90:
		*stride = width;
		return &picture->luma[x * width + (width - 1 - y)];
	case 180:
		*stride = -1;
		return &picture->luma[(height - 1 - y) * width + (width - 1 - x)];
	case 270:
		*stride = -width;
		return &picture->luma[(height - 1 - x) * width + y];
	default:
		*stride = 1;
		return &picture->luma[y * width + x];
	}
}

/* Sets a bit in @dots for each driven dot in a row of the glass, the leftmost on top. */
void st7920_picture_dots(const struct st7920_picture *picture, unsigned int y, u8 *dots)
{
	/* The pattern is fixed to the glass, so a still picture gives the same dots each time. */
	static const u8 bayer[4][4] = {
		{   8, 136,  40, 168 },
		{ 200,  72, 232, 104 },
		{  56, 184,  24, 152 },
		{ 248, 120, 216,  88 },
	};
	const u8 *luma = &picture->luma[y * picture->width];
	unsigned int x, width = picture->width;
	bool invert = picture->invert;
	u8 levels[4];

	if (picture->dither)
		memcpy(levels, bayer[y % 4], sizeof(levels));
	else
		memset(levels, picture->threshold, sizeof(levels));

	for (x = 0; x < width; x++)
		if (invert ? luma[x] < levels[x % 4] : luma[x] >= levels[x % 4])
			dots[x / 8] |= 0x80 >> x % 8;
}
