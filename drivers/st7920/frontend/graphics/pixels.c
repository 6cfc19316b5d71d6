// SPDX-License-Identifier: GPL-2.0-only
/* Converts a framebuffer to luma. DRM's format helpers can neither read RGB565 nor rotate. */

#include <linux/iosys-map.h>
#include <linux/sizes.h>
#include <linux/vmalloc.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_managed.h>
#include <drm/drm_modes.h>
#include <drm/drm_rect.h>

#include "pixels.h"

/* The most memory for the copy of the last frame's pixels: enough for a whole 128x64 panel. */
#define SEEN_BYTES	SZ_32K

static void st7920_pixels_release(struct drm_device *drm, void *seen)
{
	vfree(seen);
}

int st7920_pixels_init(struct st7920_pixels *pixels, struct drm_device *drm,
		       const struct drm_display_mode *mode)
{
	size_t pitch = mode->hdisplay * sizeof(*pixels->seen);

	pixels->row = drmm_kmalloc(drm, pitch, GFP_KERNEL);
	if (!pixels->row)
		return -ENOMEM;

	pixels->shades = drmm_kmalloc(drm, mode->vdisplay, GFP_KERNEL);
	if (!pixels->shades)
		return -ENOMEM;

	memset(pixels->shades, ST7920_NOT_WHITE, mode->vdisplay);
	pixels->seen_rows = min_t(size_t, mode->vdisplay, SEEN_BYTES / pitch);
	pixels->seen = vzalloc(pixels->seen_rows * pitch);
	if (!pixels->seen)
		return -ENOMEM;

	return drmm_add_action_or_reset(drm, st7920_pixels_release, pixels->seen);
}

static u32 st7920_from_rgb565(u32 pixel, bool has_console)
{
	if (has_console && pixel == ST7920_CONSOLE_BLACK_RGB565)
		return ST7920_CONSOLE_BLACK;
	if (has_console && pixel == ST7920_CONSOLE_WHITE_RGB565)
		return ST7920_CONSOLE_WHITE;

	return (pixel >> 11) * 255 / 31 << 16 | (pixel >> 5 & 63) * 255 / 63 << 8 |
	       (pixel & 31) * 255 / 31;
}

/* Convert a row to XRGB8888 in place, last pixel first. A row of R1 starts at bit @first. */
static void st7920_pixels_widen(struct st7920_pixels *pixels, u32 format, unsigned int first,
				unsigned int count)
{
	const __le16 *rgb565 = (void *)pixels->row;
	const u8 *r1 = (void *)pixels->row;
	u32 pixel;

	while (format != DRM_FORMAT_XRGB8888 && count--) {
		if (format == DRM_FORMAT_R1) {
			pixel = r1[(first + count) / 8] & (0x80 >> (first + count) % 8);
			pixel = pixel ? 0xffffff : 0;
		} else {
			pixel = st7920_from_rgb565(le16_to_cpu(rgb565[count]), pixels->has_console);
		}
		pixels->row[count] = cpu_to_le32(pixel);
	}
}

/*
 * Tell whether a row differs from the last frame's, and save it for the next comparison. Most
 * programs write every row, however few have changed, and comparing is far faster than converting.
 */
static bool st7920_pixels_are_new(struct st7920_pixels *pixels, size_t at, unsigned int count)
{
	if (!memcmp(&pixels->seen[at], pixels->row, count * sizeof(*pixels->seen)))
		return false;

	memcpy(&pixels->seen[at], pixels->row, count * sizeof(*pixels->seen));

	return true;
}

static void st7920_pixels_take(const __le32 *row, unsigned int count, u8 *luma, long stride)
{
	const __le32 *end = row + count;
	u32 pixel;

	for (; row < end; luma += stride) {
		pixel = le32_to_cpu(*row++);
		*luma = st7920_luma(pixel >> 16, pixel >> 8, pixel);
	}
}

/* Convert console pixels to luma. They are black or white, so the low byte is the luma. */
static void st7920_pixels_take_console(const __le32 *row, unsigned int count, u8 *luma, long stride)
{
	const __le32 *end = row + count;

	for (; row < end; luma += stride)
		*luma = le32_to_cpu(*row++);
}

static bool st7920_is_console(__le32 pixel)
{
	return pixel == cpu_to_le32(ST7920_CONSOLE_BLACK) ||
	       pixel == cpu_to_le32(ST7920_CONSOLE_WHITE);
}

static u8 st7920_row_shades(const __le32 *row, unsigned int count, bool has_console)
{
	const __le32 *end = row + count;
	u8 shades = 0;
	u32 pixel;

	for (; row < end && shades != (ST7920_NOT_BLACK | ST7920_NOT_WHITE); row++) {
		while (has_console && st7920_is_console(*row))
			if (++row == end)
				return shades;

		pixel = le32_to_cpu(*row);
		if (pixel & 0xffffff)
			shades |= ST7920_NOT_BLACK;
		if (~pixel & 0xffffff)
			shades |= ST7920_NOT_WHITE;
	}

	return shades;
}

/*
 * Record whether row @y has any non-black pixel, and whether it has any non-white one. If only part
 * of the row has changed and no copy of the rest is kept, these flags can be set but not cleared.
 */
static void st7920_pixels_note_shades(struct st7920_pixels *pixels, unsigned int y,
				      unsigned int changed, unsigned int width)
{
	bool has_console = pixels->has_console;

	if (y < pixels->seen_rows)
		pixels->shades[y] = st7920_row_shades(&pixels->seen[y * width], width, has_console);
	else if (changed == width)
		pixels->shades[y] = st7920_row_shades(pixels->row, width, has_console);
	else
		pixels->shades[y] |= st7920_row_shades(pixels->row, changed, has_console);
}

unsigned int st7920_pixels_shades(const struct st7920_pixels *pixels, unsigned int rows)
{
	unsigned int shades = 0;

	while (rows--)
		shades |= pixels->shades[rows];

	return shades;
}

void st7920_pixels_draw(struct st7920_pixels *pixels, struct st7920_screen *screen,
			const struct drm_framebuffer *fb, const struct iosys_map *map,
			const struct drm_rect *source, const struct drm_rect *damage)
{
	unsigned int bpp = drm_format_info_bpp(fb->format, 0), width = drm_rect_width(damage);
	unsigned int x = damage->x1 - source->x1, first_byte = damage->x1 * bpp / 8;
	int y, stride;
	u8 *luma;

	for (y = damage->y1 - source->y1; y < damage->y2 - source->y1; y++) {
		iosys_map_memcpy_from(pixels->row, map,
				      (size_t)(source->y1 + y) * fb->pitches[0] + first_byte,
				      DIV_ROUND_UP(damage->x2 * bpp, 8) - first_byte);
		st7920_pixels_widen(pixels, fb->format->format, damage->x1 % 8, width);

		if (y < pixels->seen_rows &&
		    !st7920_pixels_are_new(pixels, y * drm_rect_width(source) + x, width))
			continue;

		st7920_pixels_note_shades(pixels, y, width, drm_rect_width(source));
		luma = st7920_screen_pixel(screen, x, y, &stride);
		if (pixels->shades[y])
			st7920_pixels_take(pixels->row, width, luma, stride);
		else
			st7920_pixels_take_console(pixels->row, width, luma, stride);
	}
}
