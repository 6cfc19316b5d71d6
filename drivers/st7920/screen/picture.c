// SPDX-License-Identifier: GPL-2.0-only
/*
 * The graphics layer: from pixels to luma, and from luma to dots. The DRM
 * format helpers know neither RGB565 as a source, nor a threshold, nor rotation.
 */

#include <linux/iosys-map.h>
#include <linux/string.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_rect.h>

#include "../core.h"
#include "picture.h"

/* ITU-R BT.601 */
static u8 st7920_luma(u8 red, u8 green, u8 blue)
{
	return (77 * red + 150 * green + 29 * blue) >> 8;
}

static u8 st7920_pixel_luma(const struct st7920_picture *picture, u32 format, unsigned int i)
{
	u32 pixel;

	switch (format) {
	case DRM_FORMAT_R1:
		return picture->pixels.r1[i / 8] & (0x80 >> i % 8) ? 255 : 0;
	case DRM_FORMAT_RGB565:
		pixel = le16_to_cpu(picture->pixels.rgb565[i]);
		return st7920_luma((pixel >> 11) * 255 / 31, (pixel >> 5 & 63) * 255 / 63,
				   (pixel & 31) * 255 / 31);
	default:
		pixel = le32_to_cpu(picture->pixels.xrgb8888[i]);
		return st7920_luma(pixel >> 16, pixel >> 8, pixel);
	}
}

/* Where a pixel of the mode lies on a panel that is mounted turned counter-clockwise. */
static int st7920_dot_index(const struct st7920 *lcd, int x, int y)
{
	int width = lcd->width, height = lcd->height;

	switch (lcd->rotation) {
	case 90:
		return x * width + (width - 1 - y);
	case 180:
		return (height - 1 - y) * width + (width - 1 - x);
	case 270:
		return (height - 1 - x) * width + y;
	default:
		return y * width + x;
	}
}

/**
 * st7920_picture_draw() - take over part of a framebuffer
 * @lcd: the panel, locked
 * @fb: the framebuffer
 * @map: its pixels
 * @source: the part of @fb that is on the panel, which has the size of the mode
 * @damage: the part of @source to take
 */
void st7920_picture_draw(struct st7920 *lcd, const struct drm_framebuffer *fb,
			 const struct iosys_map *map, const struct drm_rect *source,
			 const struct drm_rect *damage)
{
	int stride = st7920_dot_index(lcd, 1, 0) - st7920_dot_index(lcd, 0, 0);
	unsigned int bpp = drm_format_info_bpp(fb->format, 0);
	struct st7920_picture *picture = &lcd->picture;
	unsigned int first_byte = damage->x1 * bpp / 8;
	unsigned int first_pixel = first_byte * 8 / bpp;
	u32 format = fb->format->format;
	int x, y, dot;

	for (y = damage->y1; y < damage->y2; y++) {
		iosys_map_memcpy_from(&picture->pixels, map,
				      (size_t)y * fb->pitches[0] + first_byte,
				      DIV_ROUND_UP(damage->x2 * bpp, 8) - first_byte);

		dot = st7920_dot_index(lcd, damage->x1 - source->x1, y - source->y1);
		for (x = damage->x1; x < damage->x2; x++, dot += stride)
			picture->luma[dot] = st7920_pixel_luma(picture, format, x - first_pixel);
	}
}

/**
 * st7920_picture_dots() - turn one row of the glass into dots
 * @lcd: the panel, locked
 * @y: the row
 * @dots: zeroed; gets a bit for each dot, the leftmost on top
 */
void st7920_picture_dots(const struct st7920 *lcd, unsigned int y, u8 *dots)
{
	/* The pattern is fixed to the glass, so a still picture gives the same dots each time. */
	static const u8 bayer[4][4] = {
		{   8, 136,  40, 168 },
		{ 200,  72, 232, 104 },
		{  56, 184,  24, 152 },
		{ 248, 120, 216,  88 },
	};
	const struct st7920_picture *picture = &lcd->picture;
	const u8 *luma = &picture->luma[y * lcd->width];
	unsigned int x, width = lcd->width;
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
