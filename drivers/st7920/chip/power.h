/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_POWER_H
#define ST7920_POWER_H

#include <linux/types.h>

struct st7920_bus;

/* A panel's supply, reset line and backlight. Each may be NULL. */
struct st7920_power {
	struct regulator *vdd;
	struct gpio_desc *reset;
	struct backlight_device *backlight;
	int lit;	/* whether @backlight was last turned on; negative if not known */
	bool force_light;
};

/* Get the supply, the reset line and the backlight, and hold the chip in reset. */
int st7920_power_init(struct st7920_power *power, struct st7920_bus *bus);

/* Enable the supply, release reset, and keep the bus idle while the chip starts. */
int st7920_power_on(struct st7920_power *power, struct st7920_bus *bus);

/* Take the bus lines low, assert reset, and disable the supply. */
void st7920_power_off(struct st7920_power *power, struct st7920_bus *bus);

/* Turn the backlight on or off. @force_light lights it even if the user has turned it off. */
int st7920_power_backlight(struct st7920_power *power, bool lit, bool force_light);

#endif
