/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_MACHINE_H
#define CTL_MACHINE_H

#include <glib.h>

/* Return the host name. The caller frees it. */
char *machine_name(void);

/* Return the IP address that others most likely reach, or "no network". The caller frees it. */
char *machine_address(void);

/* Return the temperature, such as "48°C", or "" if there is no sensor. The caller frees it. */
char *machine_temperature(void);

/* Return the CPU load from 0 to 1: since the last call, or at first since the boot. */
double machine_cpu(void);

/* Return the part of the root file system that is in use, from 0 to 1. */
double machine_disk(void);

#endif
