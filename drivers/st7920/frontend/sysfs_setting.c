// SPDX-License-Identifier: GPL-2.0-only
/* Attributes that are one number of the scene, or one of a few words. */

#include "sysfs.h"

int st7920_parse_number(const char *buf, unsigned int min, unsigned int max, unsigned int *value)
{
	int number, ret;

	ret = kstrtoint(buf, 10, &number);
	if (ret)
		return ret;
	if (number < 0 || number < min || number > max)
		return -ERANGE;

	*value = number;

	return 0;
}

ssize_t st7920_setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct st7920_attribute *setting = to_st7920_attr(attr);
	struct st7920_screen *screen = st7920_screen_of(dev);
	const unsigned int *value = (void *)&screen->scene + setting->index;

	guard(mutex)(&screen->lock);

	if (setting->words)
		return sysfs_emit(buf, "%s\n", setting->words[*value]);

	return sysfs_emit(buf, "%u\n", *value);
}

ssize_t st7920_setting_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	const struct st7920_attribute *setting = to_st7920_attr(attr);
	struct st7920_screen *screen = st7920_screen_of(dev);
	unsigned int new, *value = (void *)&screen->scene + setting->index;
	int ret;

	if (setting->words) {
		ret = __sysfs_match_string(setting->words, setting->max + 1, buf);
		new = ret;
	} else {
		ret = st7920_parse_number(buf, setting->min, setting->max, &new);
	}
	if (ret < 0)
		return ret;

	guard(mutex)(&screen->lock);
	*value = new;
	st7920_screen_update(screen);

	return count;
}
