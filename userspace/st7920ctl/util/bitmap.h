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

/* The values matter: the left margin is the spare width * alignment / 2. */
enum alignment { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT };

/* Return a new bitmap that is filled with @luma. Free it with g_free(). */
struct bitmap *bitmap_new(int width, int height, int luma);

/* Return a pointer to one pixel's luma. */
static inline guint8 *pixel_at(const struct bitmap *bitmap, int x, int y)
{
	return (guint8 *)bitmap->pixels + (size_t)y * bitmap->width + x;
}

/* Return the box that covers the whole bitmap. */
static inline struct box bitmap_box(const struct bitmap *bitmap)
{
	return (struct box){ 0, 0, bitmap->width, bitmap->height };
}

/* Return the smallest box around the pixels at or above @threshold if @light, or else below it. */
struct box bitmap_bounds(const struct bitmap *bitmap, int threshold, bool light);

/* Divide @box into cells, and return a bitmap of the pixel at the centre of each cell. */
struct bitmap *bitmap_sample(const struct bitmap *bitmap, struct box box, int columns, int rows);

/* Draw @from in the middle of @to, enlarged @scale times. */
void bitmap_place(struct bitmap *to, const struct bitmap *from, int scale);

/* Copy @part of @from to (@x, @y) of @to. The part has to lie inside both bitmaps. */
void bitmap_copy(struct bitmap *to, int x, int y, const struct bitmap *from, struct box part);

/* Copy all of @from to (@x, @y) of @to, and leave out what falls outside. */
void bitmap_paste(struct bitmap *to, int x, int y, const struct bitmap *from);

/* Fill @box, which has to lie inside the bitmap, with @luma. */
void bitmap_fill(struct bitmap *bitmap, struct box box, int luma);

/* Invert the pixels in @box, which has to lie inside the bitmap. */
void bitmap_invert(struct bitmap *bitmap, struct box box);

/* Make the pixels at or above @threshold white, and the others black. */
void bitmap_threshold(struct bitmap *bitmap, int threshold);

/* Make a bitmap black and white by Floyd and Steinberg's error diffusion. */
void bitmap_dither(struct bitmap *bitmap);

/* Write a bitmap as a PNG file, or to standard output if @path is "-". */
bool bitmap_save_png(const struct bitmap *bitmap, const char *path, GError **error);

#endif
