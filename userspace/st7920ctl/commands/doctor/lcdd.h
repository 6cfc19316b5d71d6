/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_DOCTOR_LCDD_H
#define CTL_DOCTOR_LCDD_H

/* Report it if LCDd was set up for the panel, and its settings no longer name our driver. */
void check_lcdd(void);

#endif
