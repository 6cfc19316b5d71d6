/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_SNAPSHOT_H
#define CTL_SNAPSHOT_H

#include "panel/panel.h"
#include "util/bitmap.h"

/* Return the driver's picture of what the display should show. Pixels that are on are white. */
struct bitmap *snapshot_take(const struct panel *panel, GError **error);

#endif
