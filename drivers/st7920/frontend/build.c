// SPDX-License-Identifier: GPL-2.0-only
/* Builds this directory as one unit, as a slow Pi spends most of a build on kernel headers. */

#include "charlcd_device.c"
#include "class.c"
#include "console.c"
#include "fbdev.c"
#include "glyph_format.c"
#include "kms.c"
#include "misc_device.c"
#include "pixels.c"
#include "sysfs_chip.c"
#include "sysfs_glyph.c"
#include "sysfs_graphics.c"
#include "sysfs_lines.c"
#include "sysfs_setting.c"
#include "sysfs_text.c"
#include "sysfs_window.c"
#include "window_device.c"
