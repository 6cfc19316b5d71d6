// SPDX-License-Identifier: GPL-2.0-only
/* Compiles the layer as one unit: reading the kernel's headers takes most of a slow Pi's time. */

#include "bus.c"
#include "lines.c"
#include "parallel.c"
#include "serial.c"
#include "wiring.c"

#if IS_ENABLED(CONFIG_I2C)
#include "backpack.c"
#include "expander.c"
#endif
