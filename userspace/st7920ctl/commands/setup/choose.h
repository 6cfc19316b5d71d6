/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_SETUP_CHOOSE_H
#define CTL_SETUP_CHOOSE_H

#include "boot/config/read.h"

/* The options of setup that describe the panel. Each may be left out. */
struct choice {
	char *size, *bus, *line;
	GStrv parameters;
	gboolean keep_hdmi;
};

/*
 * Ask the user what the options leave open. Return the candidate overlays for the panel's line, the
 * best first, and set *@given to the parameters to add to them.
 */
GPtrArray *choose_panel(const struct config *config, const struct choice *choice,
			struct overlay **given);

#endif
