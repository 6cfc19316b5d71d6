/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_READBACK_H
#define ST7920_READBACK_H

struct st7920_chip;

int st7920_readback_test(struct st7920_chip *chip);

#endif
