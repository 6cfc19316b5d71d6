// SPDX-License-Identifier: GPL-2.0-only
/* Builds this directory as one unit, as a slow Pi spends most of a build on kernel headers. */

#include "charlcd_device.c"
#include "class.c"
#include "graphics/console.c"
#include "graphics/fbdev.c"
#include "graphics/kms.c"
#include "graphics/pixels.c"
#include "misc_device.c"
#include "sysfs/chip.c"
#include "sysfs/glyph.c"
#include "sysfs/glyph_format.c"
#include "sysfs/graphics.c"
#include "sysfs/lines.c"
#include "sysfs/setting.c"
#include "sysfs/text.c"
#include "sysfs/window.c"
#include "window_device.c"
