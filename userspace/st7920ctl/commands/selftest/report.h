/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_REPORT_H
#define CTL_REPORT_H

#include "commands/selftest/patterns.h"

/* Start the report with the board, kernel and panel; no host name, address or serial number. */
void start_report(const struct test_panel *tested, struct delays delays, const char *rom);

/* Add a line about @topic to the report. */
G_GNUC_PRINTF(2, 3) void record(const char *topic, const char *format, ...);

/* Print the report, for the user to paste into a bug report. */
void print_report(void);

#endif
