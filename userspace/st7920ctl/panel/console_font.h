/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_CONSOLE_FONT_H
#define CTL_CONSOLE_FONT_H

#include "panel/font.h"
#include "util/error.h"

/* Gives the console @tty as much of @font as it can hold, with the user's own letters first. */
bool console_set_font(int tty, const struct font *font, GError **error);

/* Gives it the kernel's font. */
bool console_reset_font(int tty, GError **error);

#endif
