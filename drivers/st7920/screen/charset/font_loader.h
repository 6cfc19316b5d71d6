/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_FONT_LOADER_H
#define ST7920_FONT_LOADER_H

#include "charset.h"

struct device;

/*
 * Load a font or a code page, and return it for st7920_install(), or NULL.
 * Sleeps for as long as a disk or modprobe takes.
 */
void *st7920_load(struct device *dev, const struct st7920_charset *charset, enum st7920_part part);

/* Store the result of st7920_load() in @parts, and record the attempt to load @part. */
void st7920_install(struct st7920_parts *parts, enum st7920_part part, void *loaded);

/* Release the fonts and code pages of @parts. Missing or bad fonts are then logged anew. */
void st7920_unload(struct st7920_parts *parts);

#endif
