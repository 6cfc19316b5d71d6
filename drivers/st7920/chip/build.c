// SPDX-License-Identifier: GPL-2.0-only
/* Builds this directory as one unit, as a slow Pi spends most of a build on kernel headers. */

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
