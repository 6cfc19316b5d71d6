// SPDX-License-Identifier: GPL-2.0-only
/* /dev/st7920-lightN: each open file holds the backlight at the percentage written to it. */

#include <linux/cleanup.h>
#include <linux/kstrtox.h>
#include <linux/module.h>
#include <linux/slab.h>

#include "frontend.h"
#include "misc_device.h"

struct st7920_light_file {
	struct st7920_misc *misc;
	struct st7920_hold *hold;	/* from the first write on, while @misc has its screen */
};

static int st7920_light_file_open(struct inode *inode, struct file *file)
{
	struct st7920_light_file *opened;

	if (!(file->f_mode & FMODE_WRITE))
		return -EPERM;

	opened = kzalloc(sizeof(*opened), GFP_KERNEL);
	if (!opened)
		return -ENOMEM;

	opened->misc = st7920_misc_get(file);
	file->private_data = opened;

	return stream_open(inode, file);
}

static int st7920_light_file_release(struct inode *inode, struct file *file)
{
	struct st7920_light_file *opened = file->private_data;

	scoped_guard(rwsem_read, &opened->misc->lock)
		if (opened->misc->screen && opened->hold)
			st7920_light_release(opened->misc->screen, opened->hold);

	st7920_misc_put(opened->misc);
	kfree(opened);

	return 0;
}

static ssize_t st7920_light_file_write(struct file *file, const char __user *buf, size_t count,
				       loff_t *offset)
{
	struct st7920_light_file *opened = file->private_data;
	struct st7920_misc *misc = opened->misc;
	int percent, ret;

	guard(rwsem_read)(&misc->lock);

	if (!misc->screen)
		return -ENODEV;

	/* Wait for the light, or it could come after a level that the writer sets next. */
	ret = kstrtoint_from_user(buf, count, 10, &percent) ?:
	      st7920_light_hold(misc->screen, &opened->hold, percent) ?:
	      st7920_screen_sync(misc->screen);
	if (ret)
		return ret;

	return count;
}

static const struct file_operations st7920_light_fops = {
	.owner = THIS_MODULE,
	.open = st7920_light_file_open,
	.release = st7920_light_file_release,
	.write = st7920_light_file_write,
};

int st7920_light_device_create(struct device *node, struct st7920_screen *screen)
{
	return PTR_ERR_OR_ZERO(st7920_misc_create(node, screen, "st7920-light",
						  &st7920_light_fops));
}
