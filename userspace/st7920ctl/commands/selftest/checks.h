/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_CHECKS_H
#define CTL_CHECKS_H

#include "commands/selftest/patterns.h"

/* How many questions have been answered with no. */
extern int doubts;

bool test_wiring(const struct subject *subject);

/* Returns the ROM that the panel has. @told is the one that the driver was told of. */
const char *test_rom(const struct subject *subject, const char *told);
void test_shift(const struct subject *subject);
void test_cursor(const struct subject *subject);
void test_stillness(const struct subject *subject, struct pace pace);

#endif
