/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_MACHINE_H
#define CTL_MACHINE_H

#include <glib.h>

/* The state of this computer. Each text is to be freed. */
char *machine_name(void);
char *machine_address(void);

/* Such as "48°C"; empty if it has no sensor. */
char *machine_temperature(void);

/* These are parts of 1. The first is of the time since it was last asked, or since the boot. */
double machine_cpu(void);
double machine_disk(void);

#endif
