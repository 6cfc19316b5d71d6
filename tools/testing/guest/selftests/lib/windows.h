/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SELFTEST_WINDOWS_H
#define SELFTEST_WINDOWS_H

#include "paint.h"

/* Return the path of the panel's device for windows. */
const char *window_path(void);

/* Likewise of its device for holding the backlight. */
const char *light_path(void);

int window_open(bool idle);

/* Open a window for reading too, and make it a dialog's. */
int dialog_open(void);
void window_print(int window, const char *text);

/* Put @image in @pbm as a raw PBM, and return its length. */
#define PBM_BYTES	(16 + MAX_PIXELS / 8)
size_t image_to_pbm(const struct image *image, char pbm[PBM_BYTES]);
void window_show(int window, const struct image *image);

#endif
