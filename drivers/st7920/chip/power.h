/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_POWER_H
#define ST7920_POWER_H

#include "chip.h"

struct st7920_bus;

/* A panel's supply, reset line and backlight. Each may be NULL. */
struct st7920_power {
	struct regulator *vdd;
	struct gpio_desc *reset;
	struct backlight_device *backlight;
	int lit;	/* whether the panel last wanted @backlight on; negative if not known */
	u32 changes;	/* of the holds, when they were last followed */

	/* These two are read with no lock. */
	int held_level;	/* what the holds last gave @backlight, or -1 */
	int own_level;	/* the user's level at that time; -1 if it has been set since */
};

/* Get the supply, the reset line and the backlight, and hold the chip in reset. */
int st7920_power_init(struct st7920_power *power, struct st7920_bus *bus);

/* Enable the supply, release reset, and keep the bus idle while the chip starts. */
int st7920_power_on(struct st7920_power *power, struct st7920_bus *bus);

/* Take the bus lines low, assert reset, and disable the supply. */
void st7920_power_off(struct st7920_power *power, struct st7920_bus *bus);

/* Turn the backlight on or off, as @lit says; or give it the level that it is held at. */
int st7920_power_backlight(struct st7920_power *power, bool lit, struct st7920_light light);

/* Return the level that the backlight shows during a hold, or -1 if there is no hold. */
int st7920_power_held_level(const struct st7920_power *power);

#endif
