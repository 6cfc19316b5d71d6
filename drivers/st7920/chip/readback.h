/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_READBACK_H
#define ST7920_READBACK_H

struct st7920_chip;

/*
 * Test the wiring by writing to the chip and reading back. A write-only bus
 * always passes. Call it while the chip has power and before the worker runs.
 */
int st7920_readback_test(struct st7920_chip *chip);

#endif
