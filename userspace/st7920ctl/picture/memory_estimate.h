/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_MEMORY_ESTIMATE_H
#define CTL_MEMORY_ESTIMATE_H

#include "picture/file_info.h"

/*
 * Estimate the bytes of memory that showing a picture takes, once its file has been read. The
 * decoder divides the width and the height by @divisor.
 */
double memory_estimate(const struct format *format, const GByteArray *bytes, int width, int height,
		       int divisor);

/* Fail unless @needed bytes of memory are free. The message says how much is needed and free. */
bool memory_check(double needed, const char *name, GError **error);

#endif
