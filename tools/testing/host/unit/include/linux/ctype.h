/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UNIT_CTYPE_H
#define UNIT_CTYPE_H

#include <ctype.h>

#endif
