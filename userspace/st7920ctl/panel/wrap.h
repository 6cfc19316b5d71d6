/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_WRAP_H
#define CTL_WRAP_H

#include "panel/panel.h"

/* Returns @text with line ends added between words, so that each line fits a row of @panel. */
char *wrap_text(const struct panel *panel, const char *text);

#endif
