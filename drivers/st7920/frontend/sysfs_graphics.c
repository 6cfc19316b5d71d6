// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that need GDRAM. */

#include <linux/bitmap.h>

#include "sysfs.h"

static ssize_t reverse_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct st7920_screen *screen = st7920_screen_of(dev);

	guard(mutex)(&screen->lock);

	return sysfs_emit(buf, "%*pbl\n", screen->scene.text.grid.rows,
			  &screen->scene.text.reversed);
}

static ssize_t reverse_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct st7920_screen *screen = st7920_screen_of(dev);
	unsigned long rows;
	int ret;

	guard(mutex)(&screen->lock);

	ret = bitmap_parselist(buf, &rows, screen->scene.text.grid.rows);
	if (ret)
		return ret == -EOVERFLOW ? -ERANGE : ret;

	screen->scene.text.reversed = rows;
	st7920_screen_update(screen);

	return count;
}
static DEVICE_ATTR_RW(reverse);

static const char * const st7920_modes[] = { "overlay", "xor", "text", "graphics" };

static struct attribute *st7920_graphics_attrs[] = {
	&dev_attr_reverse.attr,
	ST7920_SETTING(mode, mode, 0, ST7920_MODE_GRAPHICS, st7920_modes),
	ST7920_SETTING(hardware_scroll, scroll, 0, ST7920_LINES - ST7920_GDRAM - 1),
	ST7920_SETTING(invert, picture.invert, 0, 1),
	ST7920_SETTING(threshold, picture.threshold, 1, 255),
	ST7920_SETTING(dither, picture.dither, 0, 1),
	NULL
};

static umode_t st7920_graphics_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	return st7920_screen_of(kobj_to_dev(kobj))->layout->graphics ? attr->mode : 0;
}

const struct attribute_group st7920_graphics_group = {
	.attrs = st7920_graphics_attrs,
	.is_visible = st7920_graphics_visible,
};
