/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_SNAPSHOT_H
#define CTL_SNAPSHOT_H

#include "panel/panel.h"
#include "picture/bitmap.h"

/* Read what the driver means the display to show, with white for a pixel that is on. */
struct bitmap *snapshot_take(const struct panel *panel, GError **error);

#endif
