/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_CONSOLE_H
#define ST7920_CONSOLE_H

#include "card.h"

/* Make fbcon draw in black and white. Call it before @info gets the callbacks of @card. */
void st7920_console_init(struct st7920_card *card, struct fb_info *info);

#endif
