// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs front end. Documentation/ABI/testing/sysfs-class-st7920 describes it. */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/sysfs.h>

#include "../bus/bus.h"
#include "../chip/controller.h"
#include "../compat.h"
#include "../core.h"
#include "sysfs.h"

#define MAX_MS	(60 * 60 * MSEC_PER_SEC)

static DEFINE_IDA(st7920_ida);

/**
 * struct st7920_attribute - an attribute that is one of several
 * @attr: the attribute
 * @index: its row, glyph or setting
 */
struct st7920_attribute {
	struct device_attribute attr;
	unsigned int index;
};

#define ST7920_ATTR(_name, _kind, _index)				\
	(&(&(struct st7920_attribute){					\
		__ATTR(_name, 0644, _kind##_show, _kind##_store), _index	\
	})->attr.attr)

static unsigned int st7920_index(const struct device_attribute *attr)
{
	return container_of_const(attr, struct st7920_attribute, attr)->index;
}

/* A binary attribute, because only those are told the file and the offset. */
static ssize_t text_read(struct file *file, struct kobject *kobj,
			 __bin_const struct bin_attribute *attr, char *buf, loff_t offset,
			 size_t count)
{
	char utf8[2 * ST7920_MAX_COLUMNS * ST7920_CHAR_BYTES + ST7920_MAX_ROWS];
	struct st7920 *lcd = dev_get_drvdata(kobj_to_dev(kobj));

	guard(mutex)(&lcd->lock);

	return memory_read_from_buffer(buf, count, &offset, utf8,
				       st7920_page_print(&lcd->text.grid, lcd->text.rows, utf8));
}

static ssize_t text_write(struct file *file, struct kobject *kobj,
			  __bin_const struct bin_attribute *attr, char *buf, loff_t offset,
			  size_t count)
{
	struct st7920 *lcd = dev_get_drvdata(kobj_to_dev(kobj));

	return st7920_text_write(lcd, file, offset, buf, count) ?: count;
}

static __bin_const BIN_ATTR_RW(text, 0);

static ssize_t line_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct st7920 *lcd = dev_get_drvdata(dev);
	const struct st7920_row *row = &lcd->text.rows[st7920_index(attr)];

	guard(mutex)(&lcd->lock);

	return st7920_row_print(row, row->length, buf);
}

static ssize_t line_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	return st7920_text_write_row(dev_get_drvdata(dev), st7920_index(attr), buf, count) ?: count;
}

static ssize_t glyph_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct st7920 *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	return st7920_glyph_print(lcd->text.glyphs[st7920_index(attr)], lcd->chip->glyph_width,
				  lcd->chip->glyph_height, buf);
}

static ssize_t glyph_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct st7920 *lcd = dev_get_drvdata(dev);
	u16 rows[ST7920_MAX_GLYPH_ROWS] = { };
	int ret;

	ret = st7920_glyph_parse(buf, count, lcd->chip->glyph_width, lcd->chip->glyph_height, rows);
	if (ret)
		return ret;

	guard(mutex)(&lcd->lock);
	memcpy(lcd->text.glyphs[st7920_index(attr)], rows, sizeof(rows));
	st7920_update(lcd);

	return count;
}

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct st7920 *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", lcd->text.grid.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct st7920 *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", lcd->text.grid.rows);
}
static DEVICE_ATTR_RO(rows);

static int st7920_parse_number(const char *buf, unsigned int min, unsigned int max,
			       unsigned int *value)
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

static ssize_t cursor_position_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct st7920 *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%u %u\n", lcd->text.cursor_row, lcd->text.cursor_column);
}

static ssize_t cursor_position_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct st7920 *lcd = dev_get_drvdata(dev);
	char first[16], second[16], extra;
	unsigned int row, column;
	int ret;

	/* As words, because sscanf() lets a number overflow. */
	if (sscanf(buf, "%15s %15s %c", first, second, &extra) != 2)
		return -EINVAL;

	ret = st7920_parse_number(first, 0, lcd->text.grid.rows - 1, &row) ?:
	      st7920_parse_number(second, 0, lcd->text.grid.columns - 1, &column);
	if (ret)
		return ret;

	guard(mutex)(&lcd->lock);
	lcd->text.cursor_row = row;
	lcd->text.cursor_column = column;
	st7920_update(lcd);

	return count;
}
static DEVICE_ATTR_RW(cursor_position);

static ssize_t reverse_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct st7920 *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%*pbl\n", lcd->text.grid.rows, &lcd->text.reversed);
}

static ssize_t reverse_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct st7920 *lcd = dev_get_drvdata(dev);
	unsigned long rows;
	int ret;

	ret = bitmap_parselist(buf, &rows, lcd->text.grid.rows);
	if (ret)
		return ret == -EOVERFLOW ? -ERANGE : ret;

	guard(mutex)(&lcd->lock);
	lcd->text.reversed = rows;
	st7920_update(lcd);

	return count;
}
static DEVICE_ATTR_RW(reverse);

static ssize_t refresh_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct st7920 *lcd = dev_get_drvdata(dev);

	if (!sysfs_streq(buf, "1"))
		return -EINVAL;

	guard(mutex)(&lcd->lock);
	lcd->repair.requested = true;
	st7920_worker_wake(lcd);

	return count;
}
static DEVICE_ATTR_WO(refresh);

/* The attributes that are one number, or one of a few words. */
enum { MODE, CURSOR, STEP, INTERVAL, SHIFT, SCROLL, INVERT, THRESHOLD, DITHER };

/**
 * struct st7920_setting - where such an attribute is kept, and what it accepts
 * @value: under &st7920.lock
 * @min: the least value
 * @max: the greatest
 * @words: a word for each value, or NULL
 */
struct st7920_setting {
	unsigned int *value;
	unsigned int min;
	unsigned int max;
	const char * const *words;
};

static struct st7920_setting st7920_setting(struct st7920 *lcd, struct device_attribute *attr)
{
	static const char * const modes[] = { "overlay", "xor", "text", "graphics" };
	static const char * const cursors[] = { "off", "underline", "blink" };
	const struct st7920_setting settings[] = {
		[MODE] = { &lcd->mode, 0, ST7920_MODE_GRAPHICS, modes },
		[CURSOR] = { &lcd->text.cursor, 0, ST7920_CURSOR_BLINK, cursors },
		[STEP] = { &lcd->text.step_ms, 0, MAX_MS },
		[INTERVAL] = { &lcd->repair.interval_ms, 0, MAX_MS },
		[SHIFT] = { &lcd->wanted.view.shift, 0, lcd->chip->line_units - 1 },
		[SCROLL] = { &lcd->wanted.view.scroll, 0, ST7920_LINES - ST7920_GDRAM - 1 },
		[INVERT] = { &lcd->picture.invert, 0, 1 },
		[THRESHOLD] = { &lcd->picture.threshold, 1, 255 },
		[DITHER] = { &lcd->picture.dither, 0, 1 },
	};

	return settings[st7920_index(attr)];
}

static ssize_t setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct st7920 *lcd = dev_get_drvdata(dev);
	struct st7920_setting setting = st7920_setting(lcd, attr);

	guard(mutex)(&lcd->lock);

	if (setting.words)
		return sysfs_emit(buf, "%s\n", setting.words[*setting.value]);

	return sysfs_emit(buf, "%u\n", *setting.value);
}

static ssize_t setting_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct st7920 *lcd = dev_get_drvdata(dev);
	struct st7920_setting setting = st7920_setting(lcd, attr);
	unsigned int value;
	int ret;

	if (setting.words) {
		ret = __sysfs_match_string(setting.words, setting.max + 1, buf);
		value = ret;
	} else {
		ret = st7920_parse_number(buf, setting.min, setting.max, &value);
	}
	if (ret < 0)
		return ret;

	guard(mutex)(&lcd->lock);
	*setting.value = value;
	if (st7920_index(attr) == STEP)
		st7920_text_pace_changed(&lcd->text);
	st7920_update(lcd);

	return count;
}

static struct attribute *st7920_common_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_cursor_position.attr,
	&dev_attr_refresh.attr,
	ST7920_ATTR(cursor, setting, CURSOR),
	ST7920_ATTR(scroll_step_ms, setting, STEP),
	ST7920_ATTR(refresh_interval_ms, setting, INTERVAL),
	ST7920_ATTR(hardware_shift, setting, SHIFT),
	NULL
};

static __bin_const struct bin_attribute *st7920_bin_attrs[] = {
	&bin_attr_text,
	NULL
};

static struct attribute *st7920_graphics_attrs[] = {
	&dev_attr_reverse.attr,
	ST7920_ATTR(mode, setting, MODE),
	ST7920_ATTR(hardware_scroll, setting, SCROLL),
	ST7920_ATTR(invert, setting, INVERT),
	ST7920_ATTR(threshold, setting, THRESHOLD),
	ST7920_ATTR(dither, setting, DITHER),
	NULL
};

static struct attribute *st7920_line_attrs[] = {
	ST7920_ATTR(line0, line, 0),
	ST7920_ATTR(line1, line, 1),
	ST7920_ATTR(line2, line, 2),
	ST7920_ATTR(line3, line, 3),
	NULL
};

static struct attribute *st7920_glyph_attrs[] = {
	ST7920_ATTR(glyph0, glyph, 0),
	ST7920_ATTR(glyph1, glyph, 1),
	ST7920_ATTR(glyph2, glyph, 2),
	ST7920_ATTR(glyph3, glyph, 3),
	ST7920_ATTR(glyph4, glyph, 4),
	ST7920_ATTR(glyph5, glyph, 5),
	ST7920_ATTR(glyph6, glyph, 6),
	ST7920_ATTR(glyph7, glyph, 7),
	NULL
};

static umode_t st7920_graphics_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct st7920 *lcd = dev_get_drvdata(kobj_to_dev(kobj));

	return lcd->chip->graphics ? attr->mode : 0;
}

static umode_t st7920_line_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct st7920 *lcd = dev_get_drvdata(kobj_to_dev(kobj));

	return n < lcd->text.grid.rows ? attr->mode : 0;
}

static umode_t st7920_glyph_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct st7920 *lcd = dev_get_drvdata(kobj_to_dev(kobj));

	return n < lcd->chip->glyphs ? attr->mode : 0;
}

static const struct attribute_group *st7920_groups[] = {
	&(const struct attribute_group){
		.attrs = st7920_common_attrs,
		.bin_attrs = st7920_bin_attrs,
	},
	&(const struct attribute_group){
		.attrs = st7920_graphics_attrs,
		.is_visible = st7920_graphics_visible,
	},
	&(const struct attribute_group){
		.attrs = st7920_line_attrs,
		.is_visible = st7920_line_visible,
	},
	&(const struct attribute_group){
		.attrs = st7920_glyph_attrs,
		.is_visible = st7920_glyph_visible,
	},
	NULL
};

/* Tells udev rules and st7920ctl what they cannot see from the attributes. */
static int st7920_uevent(const struct device *dev, struct kobj_uevent_env *env)
{
	const struct st7920 *lcd = dev_get_drvdata(dev);

	return add_uevent_var(env, "ST7920_CHIP=%s", lcd->chip->name) ?:
	       add_uevent_var(env, "ST7920_BUS=%s", lcd->bus->name);
}

const struct class st7920_class = {
	.name = "st7920",
	.dev_uevent = st7920_uevent,
	.dev_groups = st7920_groups,
};

static void st7920_release_number(void *number)
{
	ida_free(&st7920_ida, (unsigned long)number);
}

/* Returns only when no handler runs any more, and none can start. */
static void st7920_sysfs_release(void *node)
{
	device_unregister(node);
}

/**
 * st7920_sysfs_init() - register /sys/class/st7920/lcdN, until unbinding
 * @lcd: the panel
 *
 * Return: the class device, or an error pointer.
 */
struct device *st7920_sysfs_init(struct st7920 *lcd)
{
	struct device *dev = lcd->bus->dev, *node;
	int number, ret;

	number = ida_alloc(&st7920_ida, GFP_KERNEL);
	if (number < 0)
		return ERR_PTR(number);

	ret = devm_add_action_or_reset(dev, st7920_release_number, (void *)(unsigned long)number);
	if (ret)
		return ERR_PTR(ret);

	node = device_create(&st7920_class, dev, 0, lcd, "lcd%d", number);
	if (IS_ERR(node))
		return node;

	ret = devm_add_action_or_reset(dev, st7920_sysfs_release, node);

	return ret ? ERR_PTR(ret) : node;
}
