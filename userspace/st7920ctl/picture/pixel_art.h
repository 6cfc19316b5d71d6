/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PIXEL_ART_H
#define CTL_PIXEL_ART_H

#include "util/bitmap.h"

struct tones {
	int count;
	int darkest, lightest;
	int middle;
};

/* Count a picture's shades of grey, and find the darkest, the lightest and the luma midway. */
struct tones count_tones(const struct bitmap *picture);

/* Test whether a picture has one dark and one light tone, ignoring soft edges and JPEG noise. */
bool has_two_tones(const struct bitmap *picture, const struct tones *tones);

/*
 * Undo the enlargement of pixel art: find the coarsest grid of plain square cells in @picture, and
 * return one pixel for each cell; or NULL. The columns are a multiple of @step, and at most @most.
 * With a @threshold, only a change of luma across it is an edge. With @rounded, an edge may be up
 * to a pixel off the border of its cell.
 */
struct bitmap *pixel_art_cells(const struct bitmap *picture, int threshold, bool rounded, int step,
			       int most);

#endif
