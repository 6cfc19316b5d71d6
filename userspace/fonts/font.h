/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FONTS_FONT_H
#define FONTS_FONT_H

#include <stdbool.h>

#define CHARACTERS	0x10000

struct font {
	bool has[CHARACTERS];
	unsigned char dots[CHARACTERS][32];
};

void add_vietnamese(struct font *font);

#endif
