// SPDX-License-Identifier: GPL-2.0-only
/* Rotates the graphics to match how the panel is mounted, and converts their luma to monochrome. */

#include <linux/bits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "picture.h"

void st7920_picture_turn(const struct st7920_picture *picture, int *x, int *y)
{
	if (picture->rotation % 180)
		swap(*x, *y);
	if (picture->rotation == 90 || picture->rotation == 180)
		*x = picture->width - 1 - *x;
	if (picture->rotation >= 180)
		*y = picture->height - 1 - *y;
}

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
	/* The dither pattern is fixed to the display, so a still picture does not flicker. */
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

const u8 *st7920_picture_dots(struct st7920_picture *picture)
{
	u32 settings = picture->threshold << 2 | picture->dither << 1 | picture->invert;
	unsigned int y;

	if (picture->settings != settings)
		picture->fresh = 0;
	for (y = 0; picture->luma && y < picture->height; y++)
		if (!(picture->fresh & BIT_ULL(y)))
			st7920_picture_convert(picture, y, &picture->dots[y * picture->pitch / 8]);
	picture->settings = settings;
	picture->fresh = ~0ULL;

	return picture->dots;
}

bool st7920_picture_is_blank(struct st7920_picture *picture)
{
	/* Count all black as blank even on an inverted panel, as a new framebuffer is all black. */
	if (!(picture->shades & ST7920_NOT_BLACK))
		return true;
	if (picture->invert && !(picture->shades & ST7920_NOT_WHITE))
		return true;

	return !memchr_inv(st7920_picture_dots(picture), 0, picture->height * picture->pitch / 8);
}

static void st7920_picture_load_turned(struct st7920_picture *picture, const u8 *rows)
{
	unsigned int across = st7920_picture_across(picture), column, row;
	int x, y;

	memset(picture->dots, 0, picture->height * picture->pitch / 8);
	for (row = 0; row < st7920_picture_down(picture); row++) {
		for (column = 0; column < across; column++) {
			if (!(rows[column / 8] & 0x80 >> column % 8))
				continue;

			x = column;
			y = row;
			st7920_picture_turn(picture, &x, &y);
			picture->dots[(y * picture->pitch + x) / 8] |= 0x80 >> x % 8;
		}
		rows += DIV_ROUND_UP(across, 8);
	}
}

void st7920_picture_load(struct st7920_picture *picture, const u8 *rows)
{
	unsigned int y, bytes = picture->pitch / 8;

	if (picture->rotation) {
		st7920_picture_load_turned(picture, rows);
		return;
	}

	/* Copy the rows and clear the padding bits at their ends, which a PBM leaves undefined. */
	memcpy(picture->dots, rows, picture->height * bytes);
	for (y = 1; picture->width % 8 && y <= picture->height; y++)
		picture->dots[y * bytes - 1] &= 0xff << (picture->pitch - picture->width);
}
