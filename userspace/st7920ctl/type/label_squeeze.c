// SPDX-License-Identifier: GPL-2.0-only
/*
 * Shortens the letters that are too tall for their row, as a pixel font does with É: each loses
 * the rows of pixels that it will miss least. So no letter has to move the rows around it.
 */

#include <string.h>

#include "type/label.h"

bool label_is_blank_at(const struct label *label, int x)
{
	for (int y = 0; y < label->bitmap->height; y++)
		if (*pixel_at(label->bitmap, x, y))
			return false;

	return true;
}

/*
 * The pixel rows of a letter that is being made shorter. Row 0 is at @first_y, and the others
 * follow upwards if @direction is -1, or downwards if it is 1. They close up towards row 0.
 */
struct part {
	struct bitmap *bitmap;
	int x, width;
	int first_y, direction, rows;
};

static guint8 *row_of(const struct part *part, int row)
{
	return pixel_at(part->bitmap, part->x, part->first_y + row * part->direction);
}

static bool is_blank(const struct part *part, int row)
{
	return !memchr(row_of(part, row), WHITE, part->width);
}

/* Count the pixels in which a letter's pixel row @row differs from the one before it. */
static int change_at(const struct part *part, int row)
{
	const guint8 *this = row_of(part, row), *before = row_of(part, row - 1);
	int count = 0;

	for (int x = 0; x < part->width; x++)
		count += this[x] != before[x];

	return count;
}

/*
 * Return the pixel row whose removal shows least. The blank row under an accent is the first choice
 * only if the letter has to lose more than one row.
 */
static int least_missed(const struct part *part, int excess)
{
	int best = part->rows - 1, least = G_MAXINT;

	/* If the letter's first pixel row is blank, drop it: that shifts an underscore to fit. */
	if (is_blank(part, 0))
		return 0;

	for (int row = 1; row < part->rows - 1; row++) {
		int cost = 2 * change_at(part, row) + 1;

		if (is_blank(part, row))
			cost = excess > 1 ? 0 : 4;
		if (cost < least) {
			best = row;
			least = cost;
		}
	}

	return best;
}

/* Remove pixel rows from a letter until it lies within the first @most rows of @part. */
static void shorten(struct part part, int most)
{
	/* Blank rows at the start are no part of the letter. */
	while (part.rows && most > 1 && is_blank(&part, 0)) {
		part.first_y += part.direction;
		part.rows--;
		most--;
	}
	while (part.rows && is_blank(&part, part.rows - 1))
		part.rows--;

	for (; part.rows > most; part.rows--) {
		for (int row = least_missed(&part, part.rows - most); row < part.rows - 1; row++)
			memcpy(row_of(&part, row), row_of(&part, row + 1), part.width);
		memset(row_of(&part, part.rows - 1), BLACK, part.width);
	}
}

struct label label_squeeze(const struct label *label, struct extent room)
{
	g_autofree struct bitmap *copy = bitmap_new(label->width, label->bitmap->height, BLACK);
	struct extent ink = label->ink;
	struct label squeezed = *label;

	bitmap_copy(copy, 0, 0, label->bitmap, bitmap_box(copy));
	for (int x = 0, end; x < label->width; x = end + 1) {
		for (end = x; end < label->width && !label_is_blank_at(label, end); end++)
			;

		shorten((struct part){ copy, x, end - x, ink.ascent - 1, -1, ink.ascent },
			room.ascent);

		/* Lift a descender that reaches too low, by shortening the letter above it. */
		shorten((struct part){ copy, x, end - x, 0, 1, copy->height },
			ink.ascent + room.descent);
	}

	squeezed.ink.ascent = MIN(ink.ascent, room.ascent);
	squeezed.ink.descent = MIN(ink.descent, room.descent);
	squeezed.bitmap =
		bitmap_new(label->width, squeezed.ink.ascent + squeezed.ink.descent, BLACK);
	bitmap_copy(squeezed.bitmap, 0, 0, copy,
		    (struct box){ 0, ink.ascent - squeezed.ink.ascent, label->width,
				  squeezed.bitmap->height });

	return squeezed;
}
