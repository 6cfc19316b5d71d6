// SPDX-License-Identifier: GPL-2.0-only
/* Pictures in shades of grey, and how they become black and white. */

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <string.h>

#include "util/bitmap.h"
#include "util/file.h"

struct bitmap *bitmap_new(int width, int height, int luma)
{
	struct bitmap *bitmap = g_malloc(sizeof(*bitmap) + (size_t)width * height);

	bitmap->width = width;
	bitmap->height = height;
	memset(bitmap->pixels, luma, (size_t)width * height);

	return bitmap;
}

struct box bitmap_bounds(const struct bitmap *bitmap, int threshold, bool light)
{
	int left = bitmap->width, right = 0, top = bitmap->height, bottom = 0;

	for (int y = 0; y < bitmap->height; y++) {
		const guint8 *row = pixel_at(bitmap, 0, y);
		int first = 0, end = bitmap->width;

		while (first < end && (row[first] >= threshold) != light)
			first++;
		while (first < end && (row[end - 1] >= threshold) != light)
			end--;
		if (first == end)
			continue;

		left = MIN(left, first);
		right = MAX(right, end);
		top = MIN(top, y);
		bottom = y + 1;
	}

	return bottom ? (struct box){ left, top, right - left, bottom - top } : (struct box){ 0 };
}

struct bitmap *bitmap_sample(const struct bitmap *bitmap, struct box box, int columns, int rows)
{
	struct bitmap *cells = bitmap_new(columns, rows, BLACK);

	for (int y = 0; y < rows; y++) {
		const guint8 *row = pixel_at(bitmap, box.x,
					     box.y + (int)((2LL * y + 1) * box.height / rows / 2));

		for (int x = 0; x < columns; x++)
			*pixel_at(cells, x, y) = row[(2LL * x + 1) * box.width / columns / 2];
	}

	return cells;
}

void bitmap_place(struct bitmap *to, const struct bitmap *from, int scale)
{
	int width = from->width * scale, height = from->height * scale;
	int left = (to->width - width) / 2, top = (to->height - height) / 2;

	for (int y = 0; y < height; y++)
		for (int x = 0; x < width; x++)
			*pixel_at(to, left + x, top + y) = *pixel_at(from, x / scale, y / scale);
}

void bitmap_copy(struct bitmap *to, int x, int y, const struct bitmap *from, struct box part)
{
	for (int row = 0; row < part.height; row++)
		memcpy(pixel_at(to, x, y + row), pixel_at(from, part.x, part.y + row), part.width);
}

void bitmap_paste(struct bitmap *to, int x, int y, const struct bitmap *from)
{
	struct box part = { MAX(-x, 0), MAX(-y, 0), 0, 0 };

	part.width = MIN(from->width, to->width - x) - part.x;
	part.height = MIN(from->height, to->height - y) - part.y;
	if (part.width > 0)
		bitmap_copy(to, x + part.x, y + part.y, from, part);
}

void bitmap_fill(struct bitmap *bitmap, struct box box, int luma)
{
	for (int row = 0; row < box.height && box.width > 0; row++)
		memset(pixel_at(bitmap, box.x, box.y + row), luma, box.width);
}

void bitmap_invert(struct bitmap *bitmap, struct box box)
{
	for (int y = box.y; y < box.y + box.height; y++)
		for (int x = box.x; x < box.x + box.width; x++)
			*pixel_at(bitmap, x, y) ^= WHITE;
}

void bitmap_threshold(struct bitmap *bitmap, int threshold)
{
	for (int i = 0; i < bitmap->width * bitmap->height; i++)
		bitmap->pixels[i] = bitmap->pixels[i] >= threshold ? WHITE : BLACK;
}

void bitmap_dither(struct bitmap *bitmap)
{
	int width = bitmap->width;
	guint8 *luma = bitmap->pixels;
	g_autofree int *errors = g_new0(int, 2 * (width + 2UL));
	int *here = errors + 1, *below = here + width + 2;

	for (int y = 0; y < bitmap->height; y++, luma += width) {
		for (int x = 0; x < width; x++) {
			int value = luma[x] + here[x] / 16;

			luma[x] = value < 128 ? BLACK : WHITE;
			value -= luma[x];
			here[x + 1] += 7 * value;
			below[x - 1] += 3 * value;
			below[x] += 5 * value;
			below[x + 1] += value;
		}
		memcpy(here - 1, below - 1, (width + 2) * sizeof(*here));
		memset(below - 1, 0, (width + 2) * sizeof(*below));
	}
}

bool bitmap_save_png(const struct bitmap *bitmap, const char *path, GError **error)
{
	size_t count = (size_t)bitmap->width * bitmap->height;
	g_autofree guint8 *rgb = g_malloc(3 * count);
	g_autoptr(GdkPixbuf) picture = NULL;
	g_autofree char *png = NULL;
	gsize len;

	for (size_t i = 0; i < 3 * count; i++)
		rgb[i] = bitmap->pixels[i / 3];

	picture = gdk_pixbuf_new_from_data(rgb, GDK_COLORSPACE_RGB, FALSE, 8, bitmap->width,
					   bitmap->height, 3 * bitmap->width, NULL, NULL);

	return gdk_pixbuf_save_to_buffer(picture, &png, &len, "png", error, NULL) &&
	       write_output(path, png, len, error);
}
