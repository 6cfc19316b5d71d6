/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_WIRES_H
#define CTL_WIRES_H

#include "boot/wiring.h"

/* Print which pin of the Pi's header each wire goes to, with advice on safety and contrast. */
void print_wires(const struct wiring *wiring);

#endif
