// SPDX-License-Identifier: GPL-2.0-only
/* Turns a decoded picture into a bitmap of luma, at the size that is wanted. */

#include "picture/scale.h"

/* Return a pixel's luma by ITU-R BT.601, as the driver does. */
static int luma_of(const guint8 *rgb)
{
	return (77 * rgb[0] + 150 * rgb[1] + 29 * rgb[2]) >> 8;
}

int image_background(const GdkPixbuf *frame)
{
	const guint8 *row = gdk_pixbuf_read_pixels(frame);
	gint64 light = 0, opacity = 0;
	bool see_through = false;

	if (!gdk_pixbuf_get_has_alpha(frame))
		return 0;

	for (int y = 0; y < gdk_pixbuf_get_height(frame);
	     y++, row += gdk_pixbuf_get_rowstride(frame)) {
		for (const guint8 *pixel = row; pixel < row + 4L * gdk_pixbuf_get_width(frame);
		     pixel += 4) {
			light += (gint64)luma_of(pixel) * pixel[3];
			opacity += pixel[3];
			see_through |= pixel[3] < 128;
		}
	}

	return see_through && light < 96 * opacity ? 255 : 0;
}

static struct bitmap *to_luma(const GdkPixbuf *picture, int background)
{
	int width = gdk_pixbuf_get_width(picture), height = gdk_pixbuf_get_height(picture);
	int channels = gdk_pixbuf_get_n_channels(picture);
	struct bitmap *bitmap = bitmap_new(width, height, background);
	guint8 *out = bitmap->pixels;

	for (size_t y = 0; y < (size_t)height; y++) {
		const guint8 *in = gdk_pixbuf_read_pixels(picture) +
				   y * gdk_pixbuf_get_rowstride(picture);

		for (int x = 0; x < width; x++, in += channels)
			*out++ = channels < 4 ? luma_of(in) :
				 (luma_of(in) * in[3] + background * (255 - in[3])) / 255;
	}

	return bitmap;
}

struct bitmap *image_flatten(GdkPixbuf *frame, int background)
{
	g_autoptr(GdkPixbuf) upright = gdk_pixbuf_apply_embedded_orientation(frame);

	return to_luma(upright, background);
}

struct bitmap *image_scale(GdkPixbuf *frame, int width, int height, bool enlarge, int background)
{
	g_autoptr(GdkPixbuf) upright = gdk_pixbuf_apply_embedded_orientation(frame);
	int from_width = gdk_pixbuf_get_width(upright);
	int from_height = gdk_pixbuf_get_height(upright);
	double fit = MIN((double)width / from_width, (double)height / from_height);
	double scale = enlarge ? fit : MIN(fit, 1);
	int to_width = MAX(1, (int)(from_width * scale + 0.5));
	int to_height = MAX(1, (int)(from_height * scale + 0.5));
	guint32 grey = background * 0x010101;
	g_autoptr(GdkPixbuf) flat = NULL;

	/* Average when shrinking. Keep edges sharp when enlarging: small pictures are pixel art. */
	flat = gdk_pixbuf_composite_color_simple(upright, to_width, to_height,
						 scale < 1 ? GDK_INTERP_BILINEAR :
							     GDK_INTERP_NEAREST,
						 255, 1, grey, grey);

	return to_luma(flat, background);
}
