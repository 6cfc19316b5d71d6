// SPDX-License-Identifier: GPL-2.0-only
/* Compiles the layer as one unit: reading the kernel's headers takes most of a slow Pi's time. */

#include "basic_instructions.c"
#include "chipset.c"
#include "diff.c"
#include "power.c"
#include "readback.c"
#include "repair.c"
#include "send.c"
#include "st7066.c"
#include "st7920.c"
#include "sync.c"
#include "worker.c"
