/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_HIDDEN_WARNING_H
#define CTL_HIDDEN_WARNING_H

#include "panel/panel.h"
#include "util/bitmap.h"

/*
 * Warn, and name the program, if a window hides the panel's own text and graphics. *@named keeps
 * the ID of the last process named, so that repeated calls warn only once of each. @named may be
 * NULL.
 */
void warn_if_window_hides(const struct panel *panel, int *named);

/*
 * Warn if any program has a window on the panel, even an idle window: one that shows only in place
 * of the console or a blank display.
 */
void warn_of_any_window(const struct panel *panel);

/* Warn a person at a terminal if a row of the panel's text hides a part of @bitmap. */
void warn_if_text_hides(const struct panel *panel, const struct bitmap *bitmap);

/* Print a line for each window of the panel, from front to back, with @prefix before it. */
void print_windows(const struct panel *panel, const char *prefix);

#endif
