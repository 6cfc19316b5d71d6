/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_WIRES_H
#define CTL_WIRES_H

#include "boot/wiring.h"

void print_wires(const struct wiring *wiring);

#endif
