// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs attributes for messages and windows, which are drawn over the panel's usual text. */

#include <linux/string.h>

#include "../../compat.h"
#include "sysfs.h"

static ssize_t message_read(struct file *file, struct kobject *kobj,
			    __bin_const struct bin_attribute *attr, char *buf, loff_t offset,
			    size_t count)
{
	return st7920_message_read(st7920_screen_of(kobj_to_dev(kobj)), (uintptr_t)attr->private,
				   buf, offset, count);
}

static ssize_t message_write(struct file *file, struct kobject *kobj,
			     __bin_const struct bin_attribute *attr, char *buf, loff_t offset,
			     size_t count)
{
	const struct st7920_write write = st7920_write_of(file, buf, offset, count);
	struct device *dev = kobj_to_dev(kobj);
	int ret;

	ret = st7920_message_write(st7920_screen_of(dev), (uintptr_t)attr->private, dev, &write);
	if (ret)
		return ret;

	return count;
}

#define MESSAGE_ATTR(_name, _depth)					\
	__bin_const struct bin_attribute bin_attr_##_name = {		\
		.attr = { .name = __stringify(_name), .mode = 0644 },	\
		.private = (void *)(_depth),				\
		.read = message_read,					\
		.write = message_write,					\
	}

static MESSAGE_ATTR(message, ST7920_MESSAGE);
static MESSAGE_ATTR(farewell, ST7920_FAREWELL);

/*
 * Show a message for a given time. The first write to the open file is "MILLISECONDS TEXT"; later
 * writes only add to the text.
 */
static ssize_t message_for_write(struct file *file, struct kobject *kobj,
				 __bin_const struct bin_attribute *attr, char *buf, loff_t offset,
				 size_t count)
{
	struct st7920_write write = st7920_write_of(file, buf, offset, count);
	struct device *dev = kobj_to_dev(kobj);
	char *space = memchr(buf, ' ', count);
	int ret;

	if (write.first) {
		if (!space)
			return -EINVAL;

		*space = '\0';
		ret = kstrtoint(buf, 10, &write.ms);
		if (ret)
			return ret;
		if (write.ms < 0)
			return -ERANGE;

		write.utf8 = space + 1;
		write.len -= write.utf8 - buf;
	}

	ret = st7920_message_write(st7920_screen_of(dev), ST7920_MESSAGE, dev, &write);
	if (ret)
		return ret;

	return count;
}

static __bin_const BIN_ATTR_WO(message_for, 0);

static ssize_t windows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return st7920_window_list(st7920_screen_of(dev), buf);
}
static DEVICE_ATTR_RO(windows);

static struct attribute *st7920_window_attrs[] = {
	&dev_attr_windows.attr,
	ST7920_SETTING(message_ms, ST7920_MESSAGE_MS),
	NULL
};

static __bin_const struct bin_attribute *st7920_window_bin_attrs[] = {
	&bin_attr_message,
	&bin_attr_message_for,
	&bin_attr_farewell,
	NULL
};

const struct attribute_group st7920_window_group = {
	.attrs = st7920_window_attrs,
	.bin_attrs = st7920_window_bin_attrs,
};
