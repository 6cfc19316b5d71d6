/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_SHADE_H
#define ST7920_SHADE_H

/* How a front end tells the screen whether programs have drawn anything. */

/* Flags for the kinds of pixel that a picture has. Grey is both. */
enum st7920_shade {
	ST7920_NOT_BLACK = 1,
	ST7920_NOT_WHITE = 2,
};

#endif
