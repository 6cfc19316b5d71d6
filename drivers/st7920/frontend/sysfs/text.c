// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs attributes for the whole text, its size, the cursor, and a screenshot. */

#include <linux/fs.h>
#include <linux/slab.h>

#include "../../compat.h"
#include "sysfs.h"

/* "text" is a binary attribute, because only those are passed the file and the offset. */
static ssize_t text_read(struct file *file, struct kobject *kobj,
			 __bin_const struct bin_attribute *attr, char *buf, loff_t offset,
			 size_t count)
{
	struct st7920_screen *screen = st7920_screen_of(kobj_to_dev(kobj));
	char *utf8 = kmalloc(PAGE_SIZE, GFP_KERNEL);
	ssize_t len;

	if (!utf8)
		return -ENOMEM;

	len = st7920_screen_read(screen, -1, utf8);
	len = memory_read_from_buffer(buf, count, &offset, utf8, len);
	kfree(utf8);

	return len;
}

static ssize_t text_write(struct file *file, struct kobject *kobj,
			  __bin_const struct bin_attribute *attr, char *buf, loff_t offset,
			  size_t count)
{
	struct device *dev = kobj_to_dev(kobj);
	const struct st7920_write write = st7920_write_of(file, buf, offset, count);
	int ret;

	ret = st7920_screen_write(st7920_screen_of(dev), dev, &write);
	if (ret)
		return ret;

	return count;
}

static __bin_const BIN_ATTR_RW(text, 0);

static ssize_t snapshot_read(struct file *file, struct kobject *kobj,
			     __bin_const struct bin_attribute *attr, char *buf, loff_t offset,
			     size_t count)
{
	struct device *dev = kobj_to_dev(kobj);

	return st7920_screen_snapshot(st7920_screen_of(dev), dev, buf, offset, count);
}

/* This screenshot can show the console, so give it the permissions of a framebuffer. */
static __bin_const BIN_ATTR(snapshot, 0440, snapshot_read, NULL, 0);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", st7920_screen_get(st7920_screen_of(dev), ST7920_COLUMNS));
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", st7920_screen_get(st7920_screen_of(dev), ST7920_ROWS));
}
static DEVICE_ATTR_RO(rows);

static ssize_t cursor_position_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	unsigned int row, column;

	st7920_screen_get_cursor(st7920_screen_of(dev), &row, &column);

	return sysfs_emit(buf, "%u %u\n", row, column);
}

static ssize_t cursor_position_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	char first[16], second[16], extra;
	unsigned int row, column;
	int ret;

	/* Split into words and parse them separately, as sscanf() ignores numeric overflow. */
	if (sscanf(buf, "%15s %15s %c", first, second, &extra) != 2)
		return -EINVAL;

	ret = st7920_parse_number(first, &row);
	if (ret)
		return ret;

	ret = st7920_parse_number(second, &column);
	if (ret)
		return ret;

	ret = st7920_screen_set_cursor(st7920_screen_of(dev), row, column);
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_RW(cursor_position);

/*
 * The cursor styles. "blink" comes twice: the second stands for underline and blink at once, which
 * only /dev/lcdN can ask for.
 */
static const char * const st7920_cursors[] = { "off", "underline", "blink", "blink", NULL };

static struct attribute *st7920_text_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_cursor_position.attr,
	ST7920_SETTING(cursor, ST7920_CURSOR, st7920_cursors),
	ST7920_SETTING(scroll_step_ms, ST7920_STEP_MS),
	ST7920_SETTING(scroll_pause_ms, ST7920_PAUSE_MS),
	NULL
};

static __bin_const struct bin_attribute *st7920_text_bin_attrs[] = {
	&bin_attr_text,
	&bin_attr_snapshot,
	NULL
};

const struct attribute_group st7920_text_group = {
	.attrs = st7920_text_attrs,
	.bin_attrs = st7920_text_bin_attrs,
};
