/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_CHECKS_H
#define CTL_CHECKS_H

#include "commands/selftest/patterns.h"

/* How many questions have been answered with no. */
extern int failed_checks;

bool test_wiring(const struct test_panel *tested);

/* Returns the ROM that the panel has. @told is the one that the driver was told of. */
const char *test_rom(const struct test_panel *tested, const char *told);
void test_shift(const struct test_panel *tested);
void test_cursor(const struct test_panel *tested);
void test_stillness(const struct test_panel *tested, struct delays delays);

#endif
