/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_MERGE_H
#define CTL_MERGE_H

#include "boot/tree/override.h"

/*
 * Merge an overlay into @base, after overlay_resolve(), and call @written for each property that
 * changes in @base. Return NULL, or what is wrong; @base may then hold a part of the overlay.
 */
char *overlay_merge(void *base, void *overlay, override_callback *written, void *data);

#endif
