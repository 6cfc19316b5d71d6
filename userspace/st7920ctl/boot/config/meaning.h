/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_MEANING_H
#define CTL_MEANING_H

#include "boot/config/read.h"

enum harm {
	HARMLESS,
	PARAMETER_LOST,	/* a parameter that went to a panel now goes to the board */
	HARMFUL,
};

/*
 * Rate how far changing config.txt to @lines alters the meaning of the lines that stay, on any Pi.
 * @origins is keyed by the lines that stay, even if shortened; each value is the old index plus 1.
 */
enum harm meaning_compare(const struct config *config, const GPtrArray *lines, GHashTable *origins);

#endif
