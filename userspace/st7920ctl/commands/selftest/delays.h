/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_DELAYS_H
#define CTL_DELAYS_H

#include "commands/selftest/patterns.h"

/*
 * Find by trial the delays that the panel needs. Return the driver's defaults, @usual, if they
 * work; or else the shortest delays that do, plus a margin.
 */
struct delays find_delays(const struct test_panel *tested, struct delays usual);

#endif
