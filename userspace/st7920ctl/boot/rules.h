/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_RULES_H
#define CTL_RULES_H

#include "boot/wiring.h"

/* Return why the driver would refuse a panel, or why the panel cannot work; or NULL. */
char *rules_check(const struct wiring *wiring);

#endif
