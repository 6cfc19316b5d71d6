/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_LINUX_MATH_H
#define SHARED_LINUX_MATH_H

#include <stdlib.h>

#define DIV_ROUND_UP(n, d) (((n) + (d) - 1) / (d))

#endif
