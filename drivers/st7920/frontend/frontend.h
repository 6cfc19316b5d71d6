/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_FRONTEND_H
#define ST7920_FRONTEND_H

/* The front ends: what programs touch. Each lasts until @dev is unbound. */

struct device;
struct st7920_card;
struct st7920_screen;

extern const struct class st7920_class;

struct st7920_card *st7920_kms_create(struct device *dev, struct st7920_screen *screen);
int st7920_kms_flush(struct st7920_card *card);

/*
 * Make and return /sys/class/st7920/lcdN. @card may be NULL. The two names go into its uevents,
 * of which there is none before st7920_sysfs_announce().
 */
struct device *st7920_sysfs_create(struct device *dev, struct st7920_screen *screen,
				   struct st7920_card *card, const char *chip, const char *bus);

/* Link @node to its @backlight, which may be NULL, and tell userspace that the panel is there. */
int st7920_sysfs_announce(struct device *node, struct device *backlight);

/* Make /dev/lcdN and /dev/st7920-windowN, with the number of @node. */
int st7920_charlcd_device_create(struct device *node, struct st7920_screen *screen);
int st7920_window_device_create(struct device *node, struct st7920_screen *screen);

#endif
