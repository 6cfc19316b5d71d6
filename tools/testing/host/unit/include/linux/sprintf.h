/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UNIT_SPRINTF_H
#define UNIT_SPRINTF_H

#include <stdio.h>

#endif
