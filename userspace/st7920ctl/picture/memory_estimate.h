/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_MEMORY_ESTIMATE_H
#define CTL_MEMORY_ESTIMATE_H

#include "picture/file_info.h"

/*
 * Estimate the bytes of memory that showing a picture takes, once its file has been read. The
 * decoder divides its sides by @divisor.
 */
double memory_estimate(const struct format *format, const GByteArray *bytes, int width, int height,
		    int divisor);

/* Fail, and give both figures, unless @needed bytes of memory are free. */
bool memory_check(double needed, const char *name, GError **error);

#endif
