/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_GENERIC_PI_H
#define CTL_GENERIC_PI_H

/* Build a base tree with only what this driver's overlays need, for a card that has none. */
void *stand_in_tree(void);

#endif
