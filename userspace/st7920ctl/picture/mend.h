/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_MEND_H
#define CTL_MEND_H

#include <glib.h>
#include <stdbool.h>

/* Each changes a valid file that GdkPixbuf would refuse into one that it takes; or fails. */
bool mend_xbm(GByteArray *bytes);
void mend_pnm(GByteArray *bytes);

/* If the icon holds only PNGs, leaves the largest of them. */
bool mend_ico(GByteArray *bytes);

#endif
