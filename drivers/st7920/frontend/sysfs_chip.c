// SPDX-License-Identifier: GPL-2.0-only
/* The attributes for the controller itself: its repair and its display shift. */

#include "sysfs.h"

static ssize_t refresh_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	if (!sysfs_streq(buf, "1"))
		return -EINVAL;

	st7920_chipset_refresh(st7920_screen_of(dev)->chipset);

	return count;
}
static DEVICE_ATTR_WO(refresh);

static ssize_t refresh_interval_ms_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	return sysfs_emit(buf, "%u\n", st7920_chipset_interval(st7920_screen_of(dev)->chipset));
}

static ssize_t refresh_interval_ms_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	unsigned int ms;
	int ret;

	ret = st7920_parse_number(buf, 0, ST7920_MAX_MS, &ms);
	if (ret)
		return ret;

	st7920_chipset_set_interval(st7920_screen_of(dev)->chipset, ms);

	return count;
}
static DEVICE_ATTR_RW(refresh_interval_ms);

/* A setting whose range depends on the controller. */
static ssize_t hardware_shift_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct st7920_attribute setting = *to_st7920_attr(attr);

	setting.max = st7920_screen_of(dev)->layout->shifts - 1;

	return st7920_setting_store(dev, &setting.attr, buf, count);
}

static struct attribute *st7920_chip_attrs[] = {
	&dev_attr_refresh.attr,
	&dev_attr_refresh_interval_ms.attr,
	ST7920_ATTR(hardware_shift, st7920_setting_show, hardware_shift_store,
		    offsetof(struct st7920_scene, shift)),
	NULL
};

const struct attribute_group st7920_chip_group = {
	.attrs = st7920_chip_attrs,
};
