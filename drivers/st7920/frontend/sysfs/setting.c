// SPDX-License-Identifier: GPL-2.0-only
/* Shows and stores the sysfs attributes that hold one setting: a number, or a word from a list. */

#include "sysfs.h"

int st7920_parse_number(const char *buf, unsigned int *value)
{
	int number, ret;

	ret = kstrtoint(buf, 10, &number);
	if (ret)
		return ret;

	*value = number;

	return number < 0 ? -ERANGE : 0;
}

ssize_t st7920_setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct st7920_attribute *setting = to_st7920_attr(attr);
	unsigned int value = st7920_screen_get(st7920_screen_of(dev), setting->index);

	if (setting->words)
		return sysfs_emit(buf, "%s\n", setting->words[value]);

	return sysfs_emit(buf, "%u\n", value);
}

ssize_t st7920_setting_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	const struct st7920_attribute *setting = to_st7920_attr(attr);
	unsigned int value;
	int ret;

	if (setting->words) {
		ret = __sysfs_match_string(setting->words, -1, buf);
		value = ret;
	} else {
		ret = st7920_parse_number(buf, &value);
	}
	if (ret < 0)
		return ret;

	ret = st7920_screen_set(st7920_screen_of(dev), setting->index, value);
	if (ret)
		return ret;

	return count;
}
