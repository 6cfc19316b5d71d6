/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_LINUX_TYPES_H
#define SHARED_LINUX_TYPES_H

/*
 * This folder stands in for the kernel's headers, so that parts of the driver build as ordinary C.
 */

#include_next <linux/types.h>

#include <stdbool.h>
#include <stddef.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;

#endif
