/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UNIT_BSEARCH_H
#define UNIT_BSEARCH_H

#include <stdlib.h>

#endif
