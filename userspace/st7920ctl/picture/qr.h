/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_QR_H
#define CTL_QR_H

#include "util/bitmap.h"

/*
 * Return a QR code's cells without the margin, and set *@ground to the margin's luma. Return NULL
 * if the picture is not a QR code.
 */
struct bitmap *qr_cells(const struct bitmap *picture, int threshold, int *ground);

#endif
