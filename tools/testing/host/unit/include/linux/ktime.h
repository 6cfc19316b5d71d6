/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UNIT_KTIME_H
#define UNIT_KTIME_H

#include <linux/bits.h>

#define ktime_t long long
#define NSEC_PER_USEC 1000

#endif
