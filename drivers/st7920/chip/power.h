/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_POWER_H
#define ST7920_POWER_H

#include <linux/types.h>

struct st7920_bus;

/* Each of the three may be NULL. */
struct st7920_power {
	struct regulator *vdd;
	struct gpio_desc *reset;
	struct backlight_device *backlight;
	int lit;	/* what @backlight was last told; negative if that is not known */
	bool force_light;
};

int st7920_power_init(struct st7920_power *power, struct st7920_bus *bus);
int st7920_power_on(struct st7920_power *power, struct st7920_bus *bus);
void st7920_power_off(struct st7920_power *power, struct st7920_bus *bus);
int st7920_power_backlight(struct st7920_power *power, bool lit, bool force_light);

#endif
