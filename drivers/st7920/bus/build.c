// SPDX-License-Identifier: GPL-2.0-only
/* Builds this directory as one unit, as a slow Pi spends most of a build on kernel headers. */

#include "bus.c"
#include "lines.c"
#include "parallel.c"
#include "serial.c"
#include "wiring.c"

#if IS_ENABLED(CONFIG_I2C)
#include "backpack.c"
#include "expander.c"
#endif
