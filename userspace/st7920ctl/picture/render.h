/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_RENDER_H
#define CTL_RENDER_H

#include "picture/scale.h"

/* How frames become black and white. Set the first group of members, and zero the rest. */
struct renderer {
	int width, height;
	int threshold;		/* 0 to choose one, or to dither */
	int background;		/* negative to let the picture choose */
	bool animated;

	int behind;		/* the background in use */
	bool started;
	char *warning;		/* the first; it goes on from the name of the file */
	int columns;		/* of the grid so far; negative once a frame has had none */
};

/* Keeps the grid of a QR code or of pixel art. Returns NULL for any other picture. */
struct bitmap *render_on_grid(struct renderer *renderer, GdkPixbuf *frame);

/* Scales any picture to fit. */
struct bitmap *render_scaled(struct renderer *renderer, GdkPixbuf *frame);

#endif
