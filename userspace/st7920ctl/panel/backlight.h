/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_BACKLIGHT_H
#define CTL_BACKLIGHT_H

#include "panel/panel.h"

struct backlight {
	const struct panel *panel;
	char *folder;	/* in sysfs */
	int most;
};

bool backlight_find(struct backlight *backlight, const struct panel *panel, GError **error);

/* 0 while it is dark for any reason; -1 if that fails. */
int backlight_shown(const struct backlight *backlight, GError **error);

/*
 * Lights it even if the panel has nothing to show. With @seconds, waits that long or until
 * a signal. Of such calls that overlap, in any process, the last to end puts back the first state.
 */
bool backlight_set(const struct backlight *backlight, int level, int seconds, GError **error);

#endif
