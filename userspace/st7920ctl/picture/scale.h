/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_SCALE_H
#define CTL_SCALE_H

#include <gdk-pixbuf/gdk-pixbuf.h>

#include "util/bitmap.h"

/* Choose the luma behind transparent pixels, black or white, against which the others show. */
int image_background(const GdkPixbuf *frame);

/* Return the frame upright and at its own size, with @background behind it. */
struct bitmap *image_flatten(GdkPixbuf *frame, int background);

/*
 * Return the frame upright and scaled to fit @width by @height, with @background behind it. A
 * smaller frame keeps its size, unless @enlarge is set.
 */
struct bitmap *image_scale(GdkPixbuf *frame, int width, int height, bool enlarge, int background);

#endif
