/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_LINES_H
#define ST7920_LINES_H

#include <linux/ktime.h>
#include <linux/types.h>

struct device;

struct st7920_lines {
	struct gpio_descs *data;	/* DB0-DB7, or DB4-DB7 */
	struct gpio_descs *enable;	/* E of each controller */
	struct gpio_desc *rs;
	struct gpio_desc *rw;		/* NULL if RW is tied low */
	bool can_sleep;			/* if false, only st7920_lines_turn() may sleep */
	bool posted;			/* a write may not reach its pin until a GPIO is read */
	int shown;			/* what is on the data lines; negative if not known */
	u32 tick_ns;
	ktime_t pulsed;			/* when E had last been high for long enough */
	ktime_t fell;			/* when E last fell */
	ktime_t next_rise;		/* when set-up and cycle time let E rise again */
};

/* Request the GPIOs of @dev, as outputs that are low. A @readable bus needs RW. */
int st7920_lines_get(struct st7920_lines *lines, struct device *dev, bool readable);

/* Set RS, once the hold time of the last cycle has passed. */
int st7920_lines_set_rs(struct st7920_lines *lines, bool rs);

/* Write @value in one cycle of E. E falls, and the chip takes @value, no sooner than @ready. */
int st7920_lines_strobe(struct st7920_lines *lines, unsigned int chip, u8 value, ktime_t ready);

/* Return what the chip drives during one cycle of E, as on DB0-DB7, or an error. */
int st7920_lines_sample(struct st7920_lines *lines, unsigned int chip);

/*
 * Switch RW and the direction of the data lines. Either way, one side releases
 * the data lines before the other drives them.
 */
int st7920_lines_turn(struct st7920_lines *lines, bool reading);

/* Take every E low, which a failed write may have left high. */
int st7920_lines_disable(struct st7920_lines *lines);

/* Take RS and the data lines low. */
void st7920_lines_park(struct st7920_lines *lines);

#endif
