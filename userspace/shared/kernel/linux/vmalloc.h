/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_LINUX_VMALLOC_H
#define SHARED_LINUX_VMALLOC_H

#include <stdlib.h>

#define vmalloc malloc
#define vfree free

#endif
