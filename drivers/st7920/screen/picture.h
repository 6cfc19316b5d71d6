/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_PICTURE_H
#define ST7920_PICTURE_H

#include <linux/types.h>

struct drm_framebuffer;
struct drm_rect;
struct iosys_map;
struct st7920;

#define ST7920_MAX_WIDTH	256
#define ST7920_MAX_DOTS		(256 * 32)

/**
 * struct st7920_picture - the graphics layer
 * @shown: a framebuffer is on the panel
 * @invert: dark pixels drive a dot
 * @dither: use ordered dither instead of @threshold
 * @threshold: the least luma that counts as white
 * @luma: A byte for each dot, as they lie on the glass. With this copy, a new
 *	@threshold needs neither the framebuffer nor a DRM lock.
 * @pixels: one row of the framebuffer, which may be in I/O memory
 */
struct st7920_picture {
	bool shown;
	unsigned int invert;
	unsigned int dither;
	unsigned int threshold;
	u8 luma[ST7920_MAX_DOTS];
	union {
		__le32 xrgb8888[ST7920_MAX_WIDTH];
		__le16 rgb565[ST7920_MAX_WIDTH];
		u8 r1[ST7920_MAX_WIDTH / 8 + 1];
	} pixels;
};

void st7920_picture_draw(struct st7920 *lcd, const struct drm_framebuffer *fb,
			 const struct iosys_map *map, const struct drm_rect *source,
			 const struct drm_rect *damage);
void st7920_picture_dots(const struct st7920 *lcd, unsigned int y, u8 *dots);

#endif
