// SPDX-License-Identifier: GPL-2.0-only
/* Recognises a QR code by its finder and timing patterns, at any scale and with any margin. */

#include <stdlib.h>

#include "picture/qr.h"

#define FEWEST_CELLS	21
#define MOST_CELLS	177
#define CELLS_STEP	4
#define FINDER		7

struct candidate {
	const struct bitmap *picture;
	struct box box;
	int threshold, cells;
	bool light;	/* the code is light on a dark background */
};

static bool is_set(const struct candidate *code, int column, int row)
{
	int x = code->box.x + (2 * column + 1) * code->box.width / code->cells / 2;
	int y = code->box.y + (2 * row + 1) * code->box.height / code->cells / 2;

	return (*pixel_at(code->picture, x, y) >= code->threshold) == code->light;
}

/* Test for a finder pattern, the square in a ring. Its corners are ignored: they may be rounded. */
static bool has_finder(const struct candidate *code, int left, int top)
{
	for (int y = -FINDER / 2; y <= FINDER / 2; y++)
		for (int x = -FINDER / 2; x <= FINDER / 2; x++)
			if ((!x || abs(x) != abs(y)) &&
			    is_set(code, left + FINDER / 2 + x, top + FINDER / 2 + y) !=
			    (MAX(abs(x), abs(y)) != 2))
				return false;

	return true;
}

/* Test for the three finder patterns, and for the timing patterns that prove the cell count. */
static bool is_code(const struct candidate *code)
{
	int far = code->cells - FINDER;

	for (int i = FINDER; i < far; i++)
		if (is_set(code, i, FINDER - 1) == i % 2 || is_set(code, FINDER - 1, i) == i % 2)
			return false;

	return has_finder(code, 0, 0) && has_finder(code, far, 0) && has_finder(code, 0, far);
}

struct bitmap *qr_cells(const struct bitmap *picture, int threshold, int *ground)
{
	for (int light = 0; light < 2; light++) {
		struct box box = bitmap_bounds(picture, threshold, light);
		struct candidate code = { picture, box, threshold, FEWEST_CELLS, light };

		if (box.width > 2 * box.height || box.height > 2 * box.width)
			continue;

		for (; code.cells <= MIN(MOST_CELLS, box.width); code.cells += CELLS_STEP) {
			if (is_code(&code)) {
				*ground = light ? BLACK : WHITE;
				return bitmap_sample(picture, box, code.cells, code.cells);
			}
		}
	}

	return NULL;
}
