/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ADVICE_H
#define CTL_ADVICE_H

#include "commands/selftest/patterns.h"

/*
 * Print the config.txt line for the @delays and @rom that were found. @usual and @usual_rom are the
 * driver's defaults, which the line leaves out.
 */
void advise(const struct test_panel *tested, struct delays delays, struct delays usual,
	    const char *rom, const char *usual_rom);

/* Print the command that lists how the panel should be wired. */
void advise_on_wires(const struct test_panel *tested);

#endif
