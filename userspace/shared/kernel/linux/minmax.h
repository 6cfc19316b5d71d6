/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_LINUX_MINMAX_H
#define SHARED_LINUX_MINMAX_H

#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#define clamp(value, low, high) min(max(value, low), high)
#define swap(a, b) do { typeof(a) first = (a); (a) = (b); (b) = first; } while (0)

#endif
