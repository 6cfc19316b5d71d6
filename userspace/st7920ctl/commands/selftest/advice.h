/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ADVICE_H
#define CTL_ADVICE_H

#include "commands/selftest/patterns.h"

void advise(const struct subject *subject, struct pace pace, struct pace usual, const char *rom,
	    const char *usual_rom);
void advise_on_wires(const struct subject *subject);

#endif
