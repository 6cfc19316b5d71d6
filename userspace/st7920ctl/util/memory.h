/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_MEMORY_H
#define CTL_MEMORY_H

/* Return how many more bytes this process can take before it is refused or killed. */
double memory_spare(void);

/* Return the part of the computer's memory that is in use, from 0 to 1. */
double memory_in_use(void);

#endif
