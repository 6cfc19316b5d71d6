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
	char *warning;		/* the first warning, worded to follow the file's name */
	int columns;		/* pixel art's width in cells so far; negative if it is none */
};

/* Render a QR code or pixel art at a whole scale. Return NULL for any other picture. */
struct bitmap *render_exactly(struct renderer *renderer, GdkPixbuf *frame);

/* Render any picture in black and white, scaled to fit the renderer's size. */
struct bitmap *render_scaled(struct renderer *renderer, GdkPixbuf *frame);

#endif
