/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_CPU_LOAD_H
#define CTL_CPU_LOAD_H

/*
 * Start a thread that loads the CPU. Up to the Pi 4 the SPI clock follows the core clock, which is
 * at its highest only under load.
 */
void keep_a_core_busy(void);

/* Stop the thread that keep_a_core_busy() started. */
void let_the_core_rest(void);

#endif
