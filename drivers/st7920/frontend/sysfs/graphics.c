// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs attributes that only a graphic panel has. */

#include <linux/bitmap.h>

#include "sysfs.h"

static ssize_t reverse_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct st7920_screen *screen = st7920_screen_of(dev);
	unsigned long rows = st7920_screen_get(screen, ST7920_REVERSED);

	return sysfs_emit(buf, "%*pbl\n", BITS_PER_LONG, &rows);
}

static ssize_t reverse_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct st7920_screen *screen = st7920_screen_of(dev);
	unsigned long rows;
	int ret;

	ret = bitmap_parselist(buf, &rows, st7920_screen_get(screen, ST7920_ROWS));
	if (ret)
		return ret == -EOVERFLOW ? -ERANGE : ret;

	ret = st7920_screen_set(screen, ST7920_REVERSED, rows);
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_RW(reverse);

static const char * const st7920_modes[] = { "overlay", "xor", "text", "graphics", NULL };

static struct attribute *st7920_graphics_attrs[] = {
	&dev_attr_reverse.attr,
	ST7920_SETTING(mode, ST7920_MODE, st7920_modes),
	ST7920_SETTING(hardware_scroll, ST7920_SCROLL),
	ST7920_SETTING(invert, ST7920_INVERT),
	ST7920_SETTING(threshold, ST7920_THRESHOLD),
	ST7920_SETTING(dither, ST7920_DITHER),
	NULL
};

static umode_t st7920_graphics_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	return st7920_shape_of(kobj)->graphics ? attr->mode : 0;
}

const struct attribute_group st7920_graphics_group = {
	.attrs = st7920_graphics_attrs,
	.is_visible = st7920_graphics_visible,
};
