/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_FRONTEND_H
#define ST7920_FRONTEND_H

/* The front ends: DRM, fbdev, sysfs and the files in /dev. Each lasts until unbinding. */

#include "graphics/kms.h"

extern const struct class st7920_class;

/*
 * Create and return /sys/class/st7920/lcdN. @card may be NULL. @chip, @bus and @cs_inverted
 * go into its uevents, of which none is sent before st7920_sysfs_announce().
 */
struct device *st7920_sysfs_create(struct device *dev, struct st7920_screen *screen,
				   struct st7920_card *card, const char *chip, const char *bus,
				   bool cs_inverted);

/* Link @node to its @backlight, which may be NULL, and tell userspace that the panel is there. */
int st7920_sysfs_announce(struct device *node, struct device *backlight);

/* Create /dev/lcdN, with the number of @node. */
int st7920_charlcd_device_create(struct device *node, struct st7920_screen *screen);

/* Create /dev/st7920-windowN, with the number of @node. */
int st7920_window_device_create(struct device *node, struct st7920_screen *screen);

/* Create /dev/st7920-lightN, with the number of @node. */
int st7920_light_device_create(struct device *node, struct st7920_screen *screen);

#endif
