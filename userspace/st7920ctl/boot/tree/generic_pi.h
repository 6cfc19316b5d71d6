/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_GENERIC_PI_H
#define CTL_GENERIC_PI_H

/*
 * Build a base device tree with only what this driver's overlays need, for use when the boot
 * partition has none.
 */
void *stand_in_tree(void);

#endif
