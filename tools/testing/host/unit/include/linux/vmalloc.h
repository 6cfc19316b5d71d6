/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UNIT_VMALLOC_H
#define UNIT_VMALLOC_H

#include <stdlib.h>

#define vmalloc malloc
#define vfree free

#endif
