/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_CONSOLE_H
#define CTL_CONSOLE_H

#include "panel/panel.h"

/*
 * Show console @vt on the panel, or the current console if @vt is 0. @font is "small", "tiny" or
 * the path of a file.
 */
bool console_on(const struct panel *panel, int vt, const char *font, GError **error);

/* Take all consoles off the panel, and give them their font back. */
bool console_off(const struct panel *panel, GError **error);

#endif
