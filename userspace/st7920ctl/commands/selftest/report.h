/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_REPORT_H
#define CTL_REPORT_H

#include "commands/selftest/patterns.h"

void start_report(const struct test_panel *tested, struct delays delays, const char *rom);
G_GNUC_PRINTF(2, 3) void record(const char *topic, const char *format, ...);
void print_report(void);

#endif
