// SPDX-License-Identifier: GPL-2.0-only
/* Recognises enlarged pixel art, and finds the square cells that were its pixels. */

#include <stdlib.h>

#include "picture/pixel_art.h"

#define LEAST_CONTRAST	24
#define EDGE_REACH	2
#define STRAY_PERCENT	2

/*
 * The least size of an enlarged pixel, or cell, for which edges may be one pixel off the grid. With
 * that tolerance, smaller cells would match any picture.
 */
#define ROUNDED_CELL	6

struct tones count_tones(const struct bitmap *picture)
{
	struct tones tones = { 0, WHITE, BLACK, 0 };
	bool used[WHITE + 1] = { false };

	for (int i = 0; i < picture->width * picture->height; i++)
		used[picture->pixels[i]] = true;

	for (int luma = BLACK; luma <= WHITE; luma++) {
		if (used[luma]) {
			tones.count++;
			tones.darkest = MIN(tones.darkest, luma);
			tones.lightest = luma;
		}
	}
	tones.middle = (tones.darkest + tones.lightest + 1) / 2;

	return tones;
}

static bool is_at_an_edge(const struct bitmap *picture, int x, int y, int contrast)
{
	int right = MIN(x + EDGE_REACH, picture->width - 1), darkest = WHITE, lightest = BLACK;

	for (int j = MAX(y - EDGE_REACH, 0); j <= y + EDGE_REACH && j < picture->height; j++) {
		for (int i = MAX(x - EDGE_REACH, 0); i <= right; i++) {
			darkest = MIN(darkest, *pixel_at(picture, i, j));
			lightest = MAX(lightest, *pixel_at(picture, i, j));
		}
	}

	return 4 * (lightest - darkest) >= 3 * contrast;
}

bool has_two_tones(const struct bitmap *picture, const struct tones *tones)
{
	int contrast = tones->lightest - tones->darkest, count = picture->width * picture->height;
	int strays = count / 100 * STRAY_PERCENT, between = count / 3;

	if (contrast < LEAST_CONTRAST)
		return false;

	for (int i = 0; i < count; i++) {
		int luma = picture->pixels[i];

		if (8 * MIN(luma - tones->darkest, tones->lightest - luma) <= contrast)
			continue;
		if (--between < 0 ||
		    (!is_at_an_edge(picture, i % picture->width, i / picture->width, contrast) &&
		     --strays < 0))
			return false;
	}

	return true;
}

static bool differ(int one, int other, int threshold)
{
	return threshold ? (one >= threshold) != (other >= threshold) : one != other;
}

/*
 * Test whether a side of @length pixels divides into @cells equal parts so that each change of
 * tone, flagged in @edges, is within @tolerance pixels of a border between two parts.
 */
static bool fits(const bool *edges, int length, int cells, double tolerance)
{
	for (int i = 1; i < length; i++) {
		gint64 off = (gint64)i * cells % length;

		if (edges[i] && (double)MIN(off, length - off) > tolerance * cells)
			return false;
	}

	return true;
}

struct bitmap *pixel_art_cells(const struct bitmap *picture, int threshold, bool rounded, int step,
			       int most)
{
	int width = picture->width, height = picture->height;
	g_autofree bool *across = g_new0(bool, width), *down = g_new0(bool, height);

	for (int y = 0; y < height; y++) {
		const guint8 *row = pixel_at(picture, 0, y), *above = y ? row - width : row;

		for (int x = 0; x < width; x++) {
			across[x] |= x && differ(row[x], row[x - 1], threshold);
			down[y] |= differ(row[x], above[x], threshold);
		}
	}

	for (int columns = step; columns <= MIN(most, width); columns += step) {
		double cell = (double)width / columns;
		double tolerance = rounded && cell >= 3 ? MIN(1, cell / ROUNDED_CELL) : 0;
		int rows = (int)(height / cell + 0.5);

		if (rows && ABS(rows * cell - height) <= tolerance + 1e-6 &&
		    fits(across, width, columns, tolerance) && fits(down, height, rows, tolerance))
			return bitmap_sample(picture, (struct box){ 0, 0, width, height }, columns,
					     rows);
	}

	return NULL;
}
