/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_LINUX_BSEARCH_H
#define SHARED_LINUX_BSEARCH_H

#include <stdlib.h>

#endif
