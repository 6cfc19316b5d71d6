/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_LOADER_WORKAROUNDS_H
#define CTL_LOADER_WORKAROUNDS_H

#include <glib.h>
#include <stdbool.h>

/* Append a newline to a plain (ASCII) PNM file, or GdkPixbuf would not take its last number. */
void fix_up_pnm(GByteArray *bytes);

/*
 * Replace an ICO file that holds only PNGs, which GdkPixbuf refuses, with the largest of them.
 * Return false if the file is cut short.
 */
bool fix_up_ico(GByteArray *bytes);

#endif
