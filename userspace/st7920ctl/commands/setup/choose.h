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
 * Asks what the options leave open. Returns the overlays to start from, the best first, and sets
 * *@given to the parameters that go on top.
 */
GPtrArray *choose_panel(const struct config *config, const struct choice *choice,
			struct overlay **given);

#endif
