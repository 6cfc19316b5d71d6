/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_LOADER_WORKAROUNDS_H
#define CTL_LOADER_WORKAROUNDS_H

#include <glib.h>
#include <stdbool.h>

/* Each changes a valid file that GdkPixbuf would refuse into one that it takes. */
void fix_up_pnm(GByteArray *bytes);

/* If the icon holds only PNGs, leaves the largest of them. Fails if it is cut short. */
bool fix_up_ico(GByteArray *bytes);

#endif
