/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_PIXELS_H
#define ST7920_PIXELS_H

#include "../../screen/screen.h"

struct drm_device;
struct drm_display_mode;
struct drm_framebuffer;
struct drm_rect;
struct iosys_map;

/*
 * The console draws in a black and a white that programs have no reason to use, so that its pixels
 * can be told from theirs. In XRGB8888 the spare byte holds a tag; in RGB565 they are one step of
 * blue away from true black and white. They count only in a framebuffer that fbcon has drawn in.
 */
#define ST7920_CONSOLE_BLACK		0xc5000000
#define ST7920_CONSOLE_WHITE		0xc5ffffff
#define ST7920_CONSOLE_BLACK_RGB565	0x0001
#define ST7920_CONSOLE_WHITE_RGB565	0xfffe

struct st7920_pixels {
	__le32 *row;	/* a copy of one row of a framebuffer, which may be in I/O memory */

	/* A copy of the last frame, to detect changes. It holds only the top @seen_rows rows. */
	__le32 *seen;
	unsigned int seen_rows;

	bool has_console;	/* fbcon has drawn in the framebuffer that is being converted */
	u8 *shades;	/* for each row, the &enum st7920_shade of the pixels that programs drew */
};

/* Return the luma of a colour, by ITU-R BT.601. */
static inline u8 st7920_luma(u8 red, u8 green, u8 blue)
{
	return (77 * red + 150 * green + 29 * blue) >> 8;
}

/*
 * Allocate the buffers of @pixels for the size of @mode. The copy of the last frame starts black,
 * like the driver's image of the display.
 */
int st7920_pixels_init(struct st7920_pixels *pixels, struct drm_device *drm,
		       const struct drm_display_mode *mode);

/*
 * Convert the @damage of @fb to luma, and store it in @screen's image of the display. @source is
 * the part of @fb that is on the panel, and contains @damage.
 */
void st7920_pixels_draw(struct st7920_pixels *pixels, struct st7920_screen *screen,
			const struct drm_framebuffer *fb, const struct iosys_map *map,
			const struct drm_rect *source, const struct drm_rect *damage);

/*
 * Return a mask of &enum st7920_shade: whether the first @rows rows have any non-black pixel, and
 * whether they have any non-white one. Pixels that the console drew do not count.
 */
unsigned int st7920_pixels_shades(const struct st7920_pixels *pixels, unsigned int rows);

#endif
