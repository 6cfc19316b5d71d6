/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PIXEL_ART_H
#define CTL_PIXEL_ART_H

#include "picture/bitmap.h"

struct tones {
	int count;
	int darkest, lightest;
	int middle;
};

struct tones count_tones(const struct bitmap *picture);

/* True if it has one dark and one light tone, but for soft edges and the noise of JPEG. */
bool has_two_tones(const struct bitmap *picture, const struct tones *tones);

/*
 * Returns the fewest square cells that the picture consists of, if there are no more than @most
 * across; or NULL. Their number across is a multiple of @step. With a @threshold, only changes
 * across that count as edges. With @rounded, an edge may be up to a pixel off the grid.
 */
struct bitmap *pixel_art_cells(const struct bitmap *picture, int threshold, bool rounded, int step,
			  int most);

#endif
