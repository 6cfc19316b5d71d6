// SPDX-License-Identifier: GPL-2.0-only
/* The picture of a scene: turns it with the panel, and its luma into dots. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "picture.h"

static void st7920_picture_free(void *luma)
{
	kfree(luma);
}

/* The luma not with devm_kcalloc(), whose header would double a power of two. */
int st7920_picture_alloc(struct st7920_picture *picture, struct device *dev)
{
	picture->pitch = round_up(picture->width, 8);
	picture->dots = devm_kcalloc(dev, picture->height, picture->pitch / 8, GFP_KERNEL);
	if (!picture->dots)
		return -ENOMEM;

	picture->luma = kcalloc(picture->height, picture->pitch, GFP_KERNEL);
	if (!picture->luma)
		return -ENOMEM;

	return devm_add_action_or_reset(dev, st7920_picture_free, picture->luma);
}

/* Moves a pixel of the upright picture to where it is on the glass. */
void st7920_picture_turn(const struct st7920_picture *picture, int *x, int *y)
{
	if (picture->rotation % 180)
		swap(*x, *y);
	if (picture->rotation == 90 || picture->rotation == 180)
		*x = picture->width - 1 - *x;
	if (picture->rotation >= 180)
		*y = picture->height - 1 - *y;
}

/*
 * Returns the luma of a pixel of the upright picture, for the caller to change
 * that row. The next to its right is at *@stride.
 */
u8 *st7920_picture_change(struct st7920_picture *picture, int x, int y, int *stride)
{
	bool sideways = picture->rotation % 180;

	st7920_picture_turn(picture, &x, &y);
	picture->fresh &= sideways ? 0 : ~BIT_ULL(y);
	*stride = (sideways ? picture->pitch : 1) * (picture->rotation >= 180 ? -1 : 1);

	return &picture->luma[y * picture->pitch + x];
}

static u8 st7920_four_dots(const u8 *luma, const u8 *levels)
{
	return (luma[0] >= levels[0]) << 3 | (luma[1] >= levels[1]) << 2 |
	       (luma[2] >= levels[2]) << 1 | (luma[3] >= levels[3]);
}

static void st7920_picture_convert(const struct st7920_picture *picture, unsigned int y, u8 *dots)
{
	/* The pattern is fixed to the glass, so a still picture gives the same dots each time. */
	static const u8 bayer[4][4] = {
		{   8, 136,  40, 168 },
		{ 200,  72, 232, 104 },
		{  56, 184,  24, 152 },
		{ 248, 120, 216,  88 },
	};
	const u8 *luma = &picture->luma[y * picture->pitch], *end = luma + picture->pitch;
	u8 levels[4], flip = picture->invert ? 0xff : 0;

	if (picture->dither)
		memcpy(levels, bayer[y % 4], sizeof(levels));
	else
		memset(levels, picture->threshold, sizeof(levels));

	for (; luma < end; luma += 8)
		*dots++ = (st7920_four_dots(luma, levels) << 4 |
			   st7920_four_dots(luma + 4, levels)) ^ flip;

	dots[-1] &= 0xff << (picture->pitch - picture->width);
}

/* Gives a bit for each dot in a row of the glass, the leftmost on top. It is set if driven. */
void st7920_picture_dots(struct st7920_picture *picture, unsigned int y, u8 *dots)
{
	u32 settings = picture->threshold << 2 | picture->dither << 1 | picture->invert;
	u8 *kept = &picture->dots[y * picture->pitch / 8];

	if (picture->settings != settings)
		picture->fresh = 0;
	if (!(picture->fresh & BIT_ULL(y)))
		st7920_picture_convert(picture, y, kept);
	picture->settings = settings;
	picture->fresh |= BIT_ULL(y);

	memcpy(dots, kept, picture->pitch / 8);
}
