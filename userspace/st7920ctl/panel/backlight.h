/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_BACKLIGHT_H
#define CTL_BACKLIGHT_H

#include "panel/panel.h"

struct backlight {
	char *folder;	/* under /sys/class/backlight */
	int most;
};

bool backlight_find(struct backlight *backlight, const struct panel *panel, GError **error);

/* The driver powers a backlight down while its panel shows nothing, whatever its level. */
bool backlight_powered(const struct backlight *backlight);

/* Returns -1 if it fails. */
int backlight_level(const struct backlight *backlight, GError **error);
bool backlight_set(const struct backlight *backlight, int level, GError **error);

#endif
