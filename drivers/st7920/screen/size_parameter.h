/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_SIZE_PARAMETER_H
#define ST7920_SIZE_PARAMETER_H

#include <linux/types.h>

/* Get the module parameter "size". Returns false, and changes nothing, if it is not set. */
bool st7920_size_parameter(u32 *width, u32 *height);

#endif
