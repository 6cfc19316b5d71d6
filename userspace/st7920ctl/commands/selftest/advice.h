/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ADVICE_H
#define CTL_ADVICE_H

#include "commands/selftest/patterns.h"

void advise(const struct test_panel *tested, struct delays delays, struct delays usual, const char *rom,
	    const char *usual_rom);
void advise_on_wires(const struct test_panel *tested);

#endif
