/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_LINUX_SORT_H
#define SHARED_LINUX_SORT_H

#include <stdlib.h>

#define sort(base, count, size, compare, ...) qsort(base, count, size, compare)

#endif
