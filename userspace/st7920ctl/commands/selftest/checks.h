/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_CHECKS_H
#define CTL_CHECKS_H

#include "commands/selftest/patterns.h"

/* How many questions have been answered with no. */
extern int failed_checks;

/* Show text that is sent very slowly, and return whether the user sees it right. */
bool test_wiring(const struct test_panel *tested);

/* Ask which character ROM the panel has, and return its name. @told is the driver's setting. */
const char *test_rom(const struct test_panel *tested, const char *told);

/* Ask whether text that is shifted in hardware is still right after a refresh. */
void test_shift(const struct test_panel *tested);

/* Ask whether the cursor stays in its place while text is written. */
void test_cursor(const struct test_panel *tested);

/* Ask whether the display stays steady while it is refreshed again and again with @delays. */
void test_stillness(const struct test_panel *tested, struct delays delays);

#endif
