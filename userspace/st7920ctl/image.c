// SPDX-License-Identifier: GPL-2.0-only
/* Pictures, from a file to luma. GdkPixbuf does the decoding. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "image.h"

#define MAX_MIB		32
#define MAX_MEGAPIXELS	25

GByteArray *image_read(const char *path)
{
	GByteArray *bytes = read_input(path, MAX_MIB << 20);

	if (bytes->len > MAX_MIB << 20)
		errx(EXIT_FAILURE, "%s is larger than %d MiB; scale it down first",
		     input_name(path), MAX_MIB);

	return bytes;
}

/* Naming the decoder keeps the file from any other that happens to be installed. */
static const char *image_type(const GByteArray *bytes)
{
	static const char * const types[][2] = {
		{ "\x89PNG", "png" }, { "\xff\xd8\xff", "jpeg" }, { "GIF8", "gif" },
		{ "BM", "bmp" }, { "P1", "pnm" }, { "P2", "pnm" }, { "P3", "pnm" },
		{ "P4", "pnm" }, { "P5", "pnm" }, { "P6", "pnm" },
	};

	for (size_t i = 0; i < G_N_ELEMENTS(types); i++)
		if (bytes->len >= 4 && !memcmp(bytes->data, types[i][0], strlen(types[i][0])))
			return types[i][1];

	return NULL;
}

bool image_is_known(const GByteArray *bytes)
{
	return image_type(bytes);
}

static void check_size(GdkPixbufLoader *loader, int width, int height, const char *name)
{
	(void)loader;
	if ((gint64)width * height > MAX_MEGAPIXELS * 1000000LL)
		errx(EXIT_FAILURE, "%s is %dx%d, more than %d megapixels; scale it down first",
		     name, width, height, MAX_MEGAPIXELS);
}

/* Some decoders make up the rest of a file that is cut short, but only as they are closed. */
static void count_rows(GdkPixbufLoader *loader, int x, int y, int width, int height, int *rows)
{
	(void)loader;
	(void)x;
	(void)y;
	(void)width;
	*rows += height;
}

GdkPixbufAnimation *image_decode(const char *name, const GByteArray *bytes)
{
	g_autoptr(GdkPixbufLoader) loader = NULL;
	const char *type = image_type(bytes);
	g_autoptr(GError) error = NULL;
	GdkPixbufAnimation *animation;
	gulong counter;
	int rows = 0;
	bool written;

	if (!type)
		errx(EXIT_FAILURE, "%s is not a PNG, JPEG, BMP, PNM or GIF file; convert it first",
		     name);

	loader = gdk_pixbuf_loader_new_with_type(type, &error);
	if (!loader)
		errx(EXIT_FAILURE, "%s: %s; install GdkPixbuf's loaders", name, error->message);

	g_signal_connect(loader, "size-prepared", G_CALLBACK(check_size), (void *)name);
	counter = g_signal_connect(loader, "area-updated", G_CALLBACK(count_rows), &rows);
	written = gdk_pixbuf_loader_write(loader, bytes->data, bytes->len, &error);
	g_signal_handler_disconnect(loader, counter);
	if (!written || !gdk_pixbuf_loader_close(loader, &error))
		errx(EXIT_FAILURE, "%s is corrupt: %s", name, error->message);

	animation = gdk_pixbuf_loader_get_animation(loader);
	if (!animation ||
	    (strcmp(type, "gif") && rows < gdk_pixbuf_animation_get_height(animation)))
		errx(EXIT_FAILURE, "%s is corrupt: it ends too early", name);

	return g_object_ref(animation);
}

/* As in the driver: ITU-R BT.601. */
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

guint8 *image_fit(GdkPixbuf *frame, int width, int height, bool enlarge, int background, int margin)
{
	g_autoptr(GdkPixbuf) upright = gdk_pixbuf_apply_embedded_orientation(frame);
	int from_width = gdk_pixbuf_get_width(upright);
	int from_height = gdk_pixbuf_get_height(upright);
	double fit = MIN((double)width / from_width, (double)height / from_height);
	double scale = enlarge ? fit : MIN(fit, 1);
	int to_width = MAX(1, (int)(from_width * scale + 0.5));
	int to_height = MAX(1, (int)(from_height * scale + 0.5));
	guint8 *luma = g_malloc((size_t)width * height), *out;
	guint32 grey = background * 0x010101;
	g_autoptr(GdkPixbuf) flat = NULL;

	/* Averaging when it shrinks; sharp edges when it grows, as small pictures are pixel art. */
	flat = gdk_pixbuf_composite_color_simple(upright, to_width, to_height,
						 scale < 1 ? GDK_INTERP_BILINEAR :
							     GDK_INTERP_NEAREST,
						 255, 1, grey, grey);
	if (!flat)
		errx(EXIT_FAILURE, "out of memory; scale the picture down first");

	memset(luma, margin, (size_t)width * height);
	out = luma + (size_t)(height - to_height) / 2 * width + (width - to_width) / 2;
	for (size_t y = 0; y < (size_t)to_height; y++)
		for (size_t x = 0; x < (size_t)to_width; x++)
			out[y * width + x] = luma_of(gdk_pixbuf_read_pixels(flat) +
						     y * gdk_pixbuf_get_rowstride(flat) +
						     x * gdk_pixbuf_get_n_channels(flat));

	return luma;
}
