/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_CANVAS_H
#define CTL_CANVAS_H

#include "panel/panel.h"
#include "picture/bitmap.h"

/* Where show and banner draw: on a panel, or into a PNG file. */
struct canvas {
	char *size, *output;	/* from the options */
	int width, height;
	struct framebuffer fb;
};

#define SIZE_OPTION(canvas) \
	{ "size", 0, 0, G_OPTION_ARG_STRING, &(canvas).size, \
	  "With --output: the size of the display, such as 128x64", "WxH" }
#define OUTPUT_OPTION(canvas) \
	{ "output", 'o', 0, G_OPTION_ARG_FILENAME, &(canvas).output, \
	  "Write a PNG file, and leave the panel alone", "FILE" }

/* Call this once the options are parsed. */
void canvas_open(struct canvas *canvas);
void canvas_draw(const struct canvas *canvas, const struct bitmap *bitmap);

/* Returns when the panel shows the last that was drawn. */
void canvas_finish(const struct canvas *canvas);

#endif
