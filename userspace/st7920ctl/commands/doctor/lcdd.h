/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_DOCTOR_LCDD_H
#define CTL_DOCTOR_LCDD_H

/* Report a problem if LCDd was set up for the panel, but no longer has our driver. */
void check_lcdd(void);

#endif
