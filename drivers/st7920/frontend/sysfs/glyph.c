// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs attributes that hold the bitmaps of user-defined characters. */

#include "glyph_format.h"
#include "sysfs.h"

static ssize_t glyph_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct st7920_shape *shape = st7920_shape_of(&dev->kobj);
	u16 rows[ST7920_MAX_GLYPH_ROWS];

	st7920_screen_get_glyph(st7920_screen_of(dev), to_st7920_attr(attr)->index, rows);

	return st7920_glyph_print(rows, shape->glyph_width, shape->glyph_height, buf);
}

static ssize_t glyph_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	const struct st7920_shape *shape = st7920_shape_of(&dev->kobj);
	u16 rows[ST7920_MAX_GLYPH_ROWS] = { };
	int ret;

	ret = st7920_glyph_parse(buf, count, shape->glyph_width, shape->glyph_height, rows);
	if (ret)
		return ret;

	st7920_screen_set_glyph(st7920_screen_of(dev), to_st7920_attr(attr)->index, rows);

	return count;
}

static struct attribute *st7920_glyph_attrs[] = {
	ST7920_ATTR(glyph0, glyph_show, glyph_store, 0),
	ST7920_ATTR(glyph1, glyph_show, glyph_store, 1),
	ST7920_ATTR(glyph2, glyph_show, glyph_store, 2),
	ST7920_ATTR(glyph3, glyph_show, glyph_store, 3),
	ST7920_ATTR(glyph4, glyph_show, glyph_store, 4),
	ST7920_ATTR(glyph5, glyph_show, glyph_store, 5),
	ST7920_ATTR(glyph6, glyph_show, glyph_store, 6),
	ST7920_ATTR(glyph7, glyph_show, glyph_store, 7),
	NULL
};

static umode_t st7920_glyph_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	return n < st7920_shape_of(kobj)->glyphs ? attr->mode : 0;
}

const struct attribute_group st7920_glyph_group = {
	.attrs = st7920_glyph_attrs,
	.is_visible = st7920_glyph_visible,
};
