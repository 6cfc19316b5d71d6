/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_TARGET_H
#define CTL_TARGET_H

#include "panel/canvas.h"

/* The options that say where a command draws. */
struct target {
	char *size, *output;
	bool takes_cells;	/* the command can draw on a character LCD */
	bool holds;		/* as in the canvas */
};

#define SIZE_OPTION(target) \
	{ "size", 0, 0, G_OPTION_ARG_STRING, &(target).size, \
	  "With --output: the size of the display, such as 128x64", "WxH" }
#define OUTPUT_OPTION(target) \
	{ "output", 'o', 0, G_OPTION_ARG_FILENAME, &(target).output, \
	  "Write a file, and leave the panel alone", "FILE" }

/* Call either once the options are parsed. The first only refuses those that do not go together. */
void target_check(const struct target *target, const char *example);
struct canvas *target_open(const struct target *target, GError **error);

/* Says so if text hides a part of the first bitmap that it is given. */
void warn_if_hidden(const struct canvas *canvas, const struct bitmap *bitmap);

#endif
