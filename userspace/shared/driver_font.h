/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_DRIVER_FONT_H
#define SHARED_DRIVER_FONT_H

#include "screen/charset/psf_font.h"

/* Read the installed font that the driver uses for this size. Returns NULL if there is none. */
struct st7920_font *driver_font_read(unsigned int width, unsigned int height);

#endif
