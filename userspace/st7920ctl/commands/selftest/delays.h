/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_DELAYS_H
#define CTL_DELAYS_H

#include "commands/selftest/patterns.h"

/* Return @usual if the panel works with it, or else the shortest delays that do, plus a margin. */
struct delays find_delays(const struct test_panel *tested, struct delays usual);

#endif
