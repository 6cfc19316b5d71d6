/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SELFTEST_CONSOLE_H
#define SELFTEST_CONSOLE_H

/* fbcon on the panel. */

#include "paint.h"

/* Puts every VT on the panel and returns that of @number, in front, empty and with no cursor. */
int console_open(int number);
void console_print(int fd, const char *text);

/* Draws @text in the console's own font. */
void console_paint(int fd, struct image *image, int row, const char *text);

#endif
