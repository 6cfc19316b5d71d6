/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_EXPANDER_H
#define ST7920_EXPANDER_H

#include <linux/types.h>

struct i2c_client;

/* The LCD signals that an I2C expander drives, in the order of sitronix,pin-map. */
enum { ST7920_PIN_RS, ST7920_PIN_E, ST7920_PIN_DB4, ST7920_PIN_LIGHT = 6, ST7920_PINS };

struct st7920_expander {
	const char *name;
	u8 pins[ST7920_PINS];	/* the wiring of the usual backpack */
	bool has_registers;
};

/*
 * Return how many bytes for the pins of @expander fit one I2C message, or 0 if the adapter cannot
 * drive it.
 */
int st7920_expander_room(const struct st7920_expander *expander, struct i2c_client *client);

/*
 * Set the expander's pins to each of the @len bytes from @buffer[1] in turn; @buffer[0] is scratch.
 * The caller has locked the I2C bus.
 */
int st7920_expander_write(const struct st7920_expander *expander, struct i2c_client *client,
			  u8 *buffer, size_t len);

/*
 * Set up an expander that may have lost its power, and return the state of its
 * pins. The caller has locked the I2C bus.
 */
int st7920_expander_reset(const struct st7920_expander *expander, struct i2c_client *client);

#endif
