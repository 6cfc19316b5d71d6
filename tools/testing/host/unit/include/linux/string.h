/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UNIT_STRING_H
#define UNIT_STRING_H

#include <string.h>

#endif
