/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UNIT_OVERFLOW_H
#define UNIT_OVERFLOW_H

#include <stddef.h>

#define struct_size(p, member, count) offsetof(typeof(*(p)), member[count])

#endif
