// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs attributes "lineN", one for each row of text, and "font", which sets how many. */

#include <linux/fs.h>

#include "../../compat.h"
#include "sysfs.h"

static ssize_t line_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return st7920_screen_read(st7920_screen_of(dev), to_st7920_attr(attr)->index, buf);
}

static ssize_t line_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	const struct st7920_write write = {
		.utf8 = buf,
		.len = count,
		.row = to_st7920_attr(attr)->index,
	};
	int ret;

	ret = st7920_screen_write(st7920_screen_of(dev), dev, &write);
	if (ret)
		return ret;

	return count;
}

static struct attribute *st7920_line_attrs[] = {
	ST7920_ATTR(line0, line_show, line_store, 0),
	ST7920_ATTR(line1, line_show, line_store, 1),
	ST7920_ATTR(line2, line_show, line_store, 2),
	ST7920_ATTR(line3, line_show, line_store, 3),
	ST7920_ATTR(line4, line_show, line_store, 4),
	ST7920_ATTR(line5, line_show, line_store, 5),
	ST7920_ATTR(line6, line_show, line_store, 6),
	ST7920_ATTR(line7, line_show, line_store, 7),
	NULL
};

static const char * const st7920_font_names[] = { "large\n", "small\n" };

static ssize_t font_read(struct file *file, struct kobject *kobj,
			 __bin_const struct bin_attribute *attr, char *buf, loff_t offset,
			 size_t count)
{
	struct st7920_screen *screen = st7920_screen_of(kobj_to_dev(kobj));
	const char *name = st7920_font_names[st7920_screen_get(screen, ST7920_SMALL)];

	return memory_read_from_buffer(buf, count, &offset, name, strlen(name));
}

/*
 * Change the font, and add or remove lineN attributes to match. New ones get the owner and the mode
 * of "font", as a script may write to them before udev has run. "font" is a binary attribute
 * because only those are passed their file.
 */
static ssize_t font_write(struct file *file, struct kobject *kobj,
			  __bin_const struct bin_attribute *attr, char *buf, loff_t offset,
			  size_t count)
{
	struct st7920_lcd *lcd = dev_get_drvdata(kobj_to_dev(kobj));
	const struct inode *inode = file_inode(file);
	unsigned int row, rows;
	int font, ret;

	font = sysfs_match_string(st7920_font_names, buf);
	if (font < 0)
		return font;

	guard(mutex)(&lcd->lock);

	row = st7920_screen_get(lcd->screen, ST7920_ROWS);
	ret = st7920_screen_set_font(lcd->screen, kobj_to_dev(kobj), font);
	rows = st7920_screen_get(lcd->screen, ST7920_ROWS);
	if (ret)
		return ret;
	if (row == rows)
		return count;

	lcd->uid = inode->i_uid;
	lcd->gid = inode->i_gid;
	for (; row > rows; row--)
		sysfs_remove_file(kobj, st7920_line_attrs[row - 1]);
	for (; row < rows && !ret; row++) {
		ret = sysfs_create_file(kobj, st7920_line_attrs[row]);
		if (!ret)
			ret = sysfs_chmod_file(kobj, st7920_line_attrs[row], inode->i_mode);
	}

	kobject_uevent(kobj, KOBJ_CHANGE);
	if (ret)
		return ret;

	return count;
}

static __bin_const BIN_ATTR_RW(font, 0);

static __bin_const struct bin_attribute *st7920_font_attrs[] = {
	&bin_attr_font,
	NULL
};

static umode_t st7920_line_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct st7920_screen *screen = st7920_screen_of(kobj_to_dev(kobj));

	return n < st7920_screen_get(screen, ST7920_ROWS) ? attr->mode : 0;
}

static umode_t st7920_font_visible(struct kobject *kobj, __visible_const struct bin_attribute *attr,
				   int n)
{
	return st7920_shape_of(kobj)->graphics ? attr->attr.mode : 0;
}

const struct attribute_group st7920_line_group = {
	.attrs = st7920_line_attrs,
	.is_visible = st7920_line_visible,
	.bin_attrs = st7920_font_attrs,
	.is_bin_visible = st7920_font_visible,
};
