/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SELFTEST_SNAPSHOT_H
#define SELFTEST_SNAPSHOT_H

#include "panel.h"

void look_when_shown(struct glass *glass);
bool same_glass(const struct glass *a, const struct glass *b);

/* Fail unless the attribute "snapshot" is what the glass shows. */
void check_snapshot(void);

#endif
