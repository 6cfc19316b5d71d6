/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UNIT_BUILD_BUG_H
#define UNIT_BUILD_BUG_H

#include <assert.h>

#endif
