/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_FONT_LOADER_H
#define ST7920_FONT_LOADER_H

#include "charset.h"

struct device;

void *st7920_load(struct device *dev, const struct st7920_charset *charset, enum st7920_part part);
void st7920_install(struct st7920_charset *charset, enum st7920_part part, void *loaded);
void st7920_unload(struct st7920_charset *charset);

#endif
