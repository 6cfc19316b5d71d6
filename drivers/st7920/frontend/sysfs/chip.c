// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs attributes for the controller itself: sync, refresh, delays, shift and backlight. */

#include "../graphics/kms.h"
#include "sysfs.h"

int st7920_sysfs_sync(struct device *node)
{
	const struct st7920_lcd *lcd = dev_get_drvdata(node);
	int ret;

	if (lcd->card) {
		ret = st7920_kms_flush(lcd->card);
		if (ret)
			return ret;
	}

	return st7920_screen_sync(lcd->screen);
}

static ssize_t sync_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	int ret;

	if (!sysfs_streq(buf, "1"))
		return -EINVAL;

	ret = st7920_sysfs_sync(dev);
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_WO(sync);

static ssize_t refresh_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	if (!sysfs_streq(buf, "1"))
		return -EINVAL;

	st7920_screen_refresh(st7920_screen_of(dev));

	return count;
}
static DEVICE_ATTR_WO(refresh);

static ssize_t held_brightness_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	int level = st7920_light_held_level(st7920_screen_of(dev));

	return level < 0 ? sysfs_emit(buf, "\n") : sysfs_emit(buf, "%d\n", level);
}

static ssize_t held_brightness_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	if (!sysfs_streq(buf, ""))
		return -EINVAL;

	st7920_light_was_set(st7920_screen_of(dev));

	return count;
}
static DEVICE_ATTR_RW(held_brightness);

static struct attribute *st7920_chip_attrs[] = {
	&dev_attr_held_brightness.attr,
	&dev_attr_sync.attr,
	&dev_attr_refresh.attr,
	ST7920_SETTING(refresh_interval_ms, ST7920_REFRESH_MS),
	ST7920_SETTING(data_delay_us, ST7920_DATA_US),
	ST7920_SETTING(command_delay_us, ST7920_COMMAND_US),
	ST7920_SETTING(hardware_shift, ST7920_SHIFT),
	NULL
};

const struct attribute_group st7920_chip_group = {
	.attrs = st7920_chip_attrs,
};
