/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_WIRING_H
#define ST7920_WIRING_H

struct st7920;

int st7920_test_wiring(struct st7920 *lcd);

#endif
