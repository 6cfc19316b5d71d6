/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_POWER_H
#define ST7920_POWER_H

#include <linux/types.h>

struct backlight_device;
struct gpio_desc;
struct regulator;
struct st7920;

/**
 * struct st7920_power - the supply, the reset line and the backlight
 * @vdd: the supply, or NULL
 * @reset: XRESET, or NULL
 * @backlight: or NULL
 * @lit: what @backlight was last told; negative before the first time
 * @on: the panel has power, and the worker runs
 */
struct st7920_power {
	struct regulator *vdd;
	struct gpio_desc *reset;
	struct backlight_device *backlight;
	int lit;
	bool on;
};

int st7920_power_init(struct st7920 *lcd);
void st7920_power_backlight(struct st7920 *lcd, bool lit);

#endif
