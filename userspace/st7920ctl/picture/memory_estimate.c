// SPDX-License-Identifier: GPL-2.0-only
/*
 * Estimates the memory that a picture takes, so that one which would get the process killed is
 * refused at once. The figures are measured; "make test SUITES=pictures" checks them.
 */

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <string.h>

#include "picture/memory_estimate.h"
#include "util/memory.h"

#define MB			1e6

/* The memory for the decoder's own tables, and for scaling. */
#define BASE_BYTES		(3 * MB)

#define SVG_BASE_BYTES		(12 * MB)
#define SVG_ELEMENT_BYTES	1550
#define SVG_BYTES_PER_BYTE	13
#define SVG_PIXEL_BYTES		8

static void note_pixels(GdkPixbufLoader *loader, int width, int height, gint64 *pixels)
{
	*pixels += (gint64)width * height;
	gdk_pixbuf_loader_set_size(loader, 0, 0);
}

/* Count the pixels of the pictures embedded in an SVG. Add their base64 length to *@encoded_len. */
static gint64 embedded_pixels(const char *svg, size_t *encoded_len)
{
	gint64 pixels = 0;

	while ((svg = strstr(svg, ";base64,"))) {
		g_autofree char *encoded = g_strndup(svg + 8, strcspn(svg + 8, "\"')"));
		gsize len;
		guchar *data = g_base64_decode(encoded, &len);
		g_autoptr(GByteArray) bytes = g_byte_array_new_take(data, len);
		const struct format *format = format_of(bytes);
		g_autoptr(GdkPixbufLoader) loader = NULL;

		svg += 8 + strlen(encoded);
		*encoded_len += strlen(encoded);
		if (format && !format_is(format, "svg"))
			loader = gdk_pixbuf_loader_new_with_type(format->type, NULL);
		if (!loader)
			continue;

		g_signal_connect(loader, "size-prepared", G_CALLBACK(note_pixels), &pixels);
		gdk_pixbuf_loader_write(loader, bytes->data, bytes->len, NULL);
		gdk_pixbuf_loader_close(loader, NULL);
	}

	return pixels;
}

static double estimate_svg(const GByteArray *bytes)
{
	g_autofree char *svg = g_strndup((char *)bytes->data, bytes->len);
	double elements = 0, pixels;
	size_t encoded_len = 0;

	for (const char *at = svg; (at = strchr(at, '<')); at++)
		elements += g_ascii_isalpha(at[1]);
	pixels = (double)embedded_pixels(svg, &encoded_len);

	return SVG_BASE_BYTES + elements * SVG_ELEMENT_BYTES + pixels * SVG_PIXEL_BYTES +
	       (double)(bytes->len - encoded_len) * SVG_BYTES_PER_BYTE + 4.0 * (double)encoded_len;
}

double memory_estimate(const struct format *format, const GByteArray *bytes, int width, int height,
		       int divisor)
{
	struct file_info info = file_info_read(format, bytes);
	double pixels = (double)width * height / divisor / divisor;
	double rows = info.buffer_rows ? MIN(height, (double)info.buffer_rows) : height;
	double picture = 4 * pixels;

	/*
	 * Estimate the bytes needed beside the picture at two stages: while decoding, and while
	 * drawing, when a greyscale copy has been made and the file has been freed.
	 */
	double decoding = info.buffer_bits / 8.0 * width * rows;
	double drawing = pixels - bytes->len;

	if (format_is(format, "svg"))
		return estimate_svg(bytes);

	if (format_is(format, "gif")) {
		/* The GIF loader keeps every frame compressed, and unpacks one at a time. */
		picture += decoding + pixels + 1.5 * bytes->len;
		decoding = 0;
		drawing -= pixels;
	} else if (format_is(format, "webp")) {
		/* The WebP loader keeps a copy of the file, and every frame, in memory. */
		decoding += bytes->len;
		if (info.frames)
			picture *= (double)(info.frames + 2);
		else if (!info.has_alpha)
			picture = 3 * pixels;
	} else if (format_is(format, "tiff")) {
		drawing += info.sideways ? 2 * picture - bytes->len : 0;
	} else if (format->by_rows && !info.has_alpha) {
		picture = 3 * pixels;
	}

	return BASE_BYTES + picture + MAX(decoding, drawing);
}

bool memory_check(double needed, const char *name, GError **error)
{
	double spare = memory_spare();

	if (needed <= spare)
		return true;

	return fail(error, "%s would need %.0f MB of memory, and only %.0f MB are free; %s", name,
		    needed / MB + 0.5, spare / MB, "scale it down first");
}
