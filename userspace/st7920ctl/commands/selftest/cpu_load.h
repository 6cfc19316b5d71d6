/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_CPU_LOAD_H
#define CTL_CPU_LOAD_H

/* Up to the Pi 4 the SPI clock follows the core's, which is at its highest only under load. */
void keep_a_core_busy(void);
void let_the_core_rest(void);

#endif
