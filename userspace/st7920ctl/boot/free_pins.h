/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_FREE_PINS_H
#define CTL_FREE_PINS_H

#include "boot/plan.h"

/* The same panel on pins that no other line uses, or NULL. */
struct overlay *free_pins_for(const struct plan *plan, const struct config *config);

#endif
