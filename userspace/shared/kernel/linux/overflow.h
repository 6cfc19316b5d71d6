/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_LINUX_OVERFLOW_H
#define SHARED_LINUX_OVERFLOW_H

#include <stddef.h>

#define struct_size(p, member, count) offsetof(typeof(*(p)), member[count])

#endif
