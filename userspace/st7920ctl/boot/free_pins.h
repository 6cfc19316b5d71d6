/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_FREE_PINS_H
#define CTL_FREE_PINS_H

#include "boot/plan.h"

/*
 * Return a copy of @plan's overlay with the panel's wires moved to pins that nothing else in
 * config.txt uses, or NULL. A panel on SPI may move to st7920-spi-gpio.
 */
struct overlay *free_pins_for(const struct plan *plan, const struct config *config);

#endif
