/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_SHADE_H
#define ST7920_SHADE_H

/* How the DRM code tells the screen layer whether programs have drawn anything. */

/* Flags: some pixel of a picture is not black; some pixel is not white. A grey one sets both. */
enum st7920_shade {
	ST7920_NOT_BLACK = 1,
	ST7920_NOT_WHITE = 2,
};

#endif
