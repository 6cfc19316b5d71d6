/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_SYSFS_H
#define ST7920_SYSFS_H

struct device;
struct st7920;

extern const struct class st7920_class;

struct device *st7920_sysfs_init(struct st7920 *lcd);

#endif
