/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_WRAP_H
#define CTL_WRAP_H

#include "panel/panel.h"
#include "util/bitmap.h"

/* Return @text with line ends added between words, so that each line fits a row of @panel. */
char *wrap_text(const struct panel *panel, const char *text);

/* Return @text with each line indented by spaces, to give it @alignment in a row of @panel. */
char *align_text(const struct panel *panel, const char *text, enum alignment alignment);

#endif
