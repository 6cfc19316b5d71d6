/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_COMPOSE_H
#define ST7920_COMPOSE_H

struct st7920;

void st7920_compose(struct st7920 *lcd);

#endif
