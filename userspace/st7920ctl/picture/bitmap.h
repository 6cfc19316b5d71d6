/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_BITMAP_H
#define CTL_BITMAP_H

#include "util/error.h"

#define BLACK	0
#define WHITE	255

/* A byte of luma for each pixel. */
struct bitmap {
	int width, height;
	guint8 pixels[];
};

struct box {
	int x, y, width, height;
};

/* Each is the halves of the spare room that go before. */
enum alignment { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT };

/* Free it with g_free(). */
struct bitmap *bitmap_new(int width, int height, int luma);

static inline guint8 *pixel_at(const struct bitmap *bitmap, int x, int y)
{
	return (guint8 *)bitmap->pixels + (size_t)y * bitmap->width + x;
}

static inline struct box bitmap_box(const struct bitmap *bitmap)
{
	return (struct box){ 0, 0, bitmap->width, bitmap->height };
}

/* The smallest box around the pixels that are at least @threshold, or below it. */
struct box bitmap_bounds(const struct bitmap *bitmap, int threshold, bool light);

/* Divides @box into cells, and returns a bitmap of the pixel at the centre of each. */
struct bitmap *bitmap_sample(const struct bitmap *bitmap, struct box box, int columns, int rows);

/* Draws @from in the middle of @to, with a square of @scale pixels for each of its own. */
void bitmap_place(struct bitmap *to, const struct bitmap *from, int scale);

/* For these, each box has to be inside its bitmap. */
void bitmap_copy(struct bitmap *to, int x, int y, const struct bitmap *from, struct box part);
void bitmap_fill(struct bitmap *bitmap, struct box box, int luma);
void bitmap_invert(struct bitmap *bitmap, struct box box);

/* Each of these leaves only black and white. */
void bitmap_threshold(struct bitmap *bitmap, int threshold);
void bitmap_dither(struct bitmap *bitmap);

/* @path may be "-" for standard output. */
bool bitmap_save_png(const struct bitmap *bitmap, const char *path, GError **error);

#endif
