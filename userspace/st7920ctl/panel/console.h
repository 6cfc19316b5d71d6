/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_CONSOLE_H
#define CTL_CONSOLE_H

#include "panel/panel.h"

/* @vt is 0 for the console in front, and @font NULL for the driver's small one. */
bool console_on(const struct panel *panel, int vt, const char *font, GError **error);
bool console_off(const struct panel *panel, GError **error);

#endif
