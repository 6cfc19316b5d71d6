/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_SYSFS_H
#define ST7920_SYSFS_H

/* What the files of this folder share. The attributes are described in Documentation/ABI. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/mutex.h>
#include <linux/sysfs.h>

#include "../../screen/screen.h"

/* The driver data of /sys/class/st7920/lcdN. */
struct st7920_lcd {
	struct st7920_screen *screen;
	struct st7920_card *card;	/* NULL on a character LCD */
	const char *chip;
	const char *bus;
	bool cs_inverted;

	/* Keeps the lineN attributes in step with the font, and protects @uid and @gid. */
	struct mutex lock;
	kuid_t uid;
	kgid_t gid;
};

/* Return the display contents and settings that belong to /sys/class/st7920/lcdN. */
static inline struct st7920_screen *st7920_screen_of(const struct device *node)
{
	const struct st7920_lcd *lcd = dev_get_drvdata(node);

	return lcd->screen;
}

/* Return the panel's fixed properties, such as its size, from its class device's kobject. */
static inline const struct st7920_shape *st7920_shape_of(struct kobject *kobj)
{
	return st7920_screen_shape(st7920_screen_of(kobj_to_dev(kobj)));
}

/*
 * Pack the arguments of a sysfs write handler into a struct, for an attribute that takes the text
 * of the whole display. The text may come in several writes; the one at offset 0 is the first.
 */
static inline struct st7920_write st7920_write_of(const struct file *file, const char *buf,
						  loff_t offset, size_t count)
{
	return (struct st7920_write){
		.utf8 = buf,
		.len = count,
		.row = -1,
		.writer = file,
		.first = !offset,
		.append = file->f_flags & O_APPEND,
		.ms = ST7920_USUAL_MS,
	};
}

/* A sysfs attribute whose handlers serve several rows, glyphs or settings: @index says which. */
struct st7920_attribute {
	struct device_attribute attr;
	unsigned int index;
	const char * const *words;	/* NULL-terminated names of a setting's values, or NULL */
};

#define ST7920_ATTR(_name, _show, _store, ...)					\
	(&(&(struct st7920_attribute){						\
		__ATTR(_name, 0644, _show, _store), __VA_ARGS__			\
	})->attr.attr)

#define ST7920_SETTING(_name, ...)						\
	ST7920_ATTR(_name, st7920_setting_show, st7920_setting_store, __VA_ARGS__)

static inline const struct st7920_attribute *to_st7920_attr(const struct device_attribute *attr)
{
	return container_of_const(attr, struct st7920_attribute, attr);
}

/* Wait until the display shows all that has been written, through any front end. */
int st7920_sysfs_sync(struct device *node);

/* Parse a decimal number. A negative one fails with -ERANGE. */
int st7920_parse_number(const char *buf, unsigned int *value);

/* Print the setting of an ST7920_SETTING() attribute, as a number or a word. */
ssize_t st7920_setting_show(struct device *dev, struct device_attribute *attr, char *buf);

/* Parse a number or a word, and change the setting of an ST7920_SETTING() attribute. */
ssize_t st7920_setting_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count);

extern const struct attribute_group st7920_text_group;
extern const struct attribute_group st7920_line_group;
extern const struct attribute_group st7920_window_group;
extern const struct attribute_group st7920_glyph_group;
extern const struct attribute_group st7920_graphics_group;
extern const struct attribute_group st7920_chip_group;

#endif
