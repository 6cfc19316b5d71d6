/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_SCALE_H
#define CTL_SCALE_H

#include <gdk-pixbuf/gdk-pixbuf.h>

#include "picture/bitmap.h"

/* The luma behind transparent pixels that lets the others be seen: black or white. */
int image_background(const GdkPixbuf *frame);

/* Returns the frame upright and at its own size, with @background behind it. */
struct bitmap *image_flatten(GdkPixbuf *frame, int background);

/* Returns the frame upright, as large as fits, and with @background behind it. */
struct bitmap *image_scale(GdkPixbuf *frame, int width, int height, bool enlarge, int background);

#endif
