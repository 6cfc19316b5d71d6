/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UNIT_MATH_H
#define UNIT_MATH_H

#include <stdlib.h>

#define DIV_ROUND_UP(n, d) (((n) + (d) - 1) / (d))

#endif
