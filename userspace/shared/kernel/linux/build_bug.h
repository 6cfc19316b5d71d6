/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_LINUX_BUILD_BUG_H
#define SHARED_LINUX_BUILD_BUG_H

#include <assert.h>

#endif
