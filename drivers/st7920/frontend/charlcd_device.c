// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcdN, for programs that were written for the kernel's hd44780. */

#include <linux/cleanup.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/uaccess.h>

#include "frontend.h"
#include "misc_device.h"

/*
 * The most bytes of a write() that are parsed at once. A display's worth of text with its escape
 * sequences fits, and so appears in a single update.
 */
#define CHUNK_BYTES	512

static int st7920_charlcd_open(struct inode *inode, struct file *file)
{
	if (!(file->f_mode & FMODE_WRITE))
		return -EPERM;

	file->private_data = st7920_misc_get(file);

	return stream_open(inode, file);
}

static int st7920_charlcd_release(struct inode *inode, struct file *file)
{
	st7920_misc_put(file->private_data);

	return 0;
}

static ssize_t st7920_charlcd_write_chunk(struct st7920_misc *misc, const char __user *buf,
					  size_t count)
{
	u8 chunk[CHUNK_BYTES];

	count = min(count, sizeof(chunk));
	if (copy_from_user(chunk, buf, count))
		return -EFAULT;

	guard(rwsem_read)(&misc->lock);

	if (!misc->screen)
		return -ENODEV;

	st7920_screen_write_codes(misc->screen, chunk, count);

	return count;
}

static ssize_t st7920_charlcd_write(struct file *file, const char __user *buf, size_t count,
				    loff_t *offset)
{
	ssize_t ret = 0, done = 0;

	while (done < count && !fatal_signal_pending(current)) {
		ret = st7920_charlcd_write_chunk(file->private_data, buf + done, count - done);
		if (ret < 0)
			break;

		done += ret;
		cond_resched();
	}

	return done ?: ret;
}

static int st7920_charlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return st7920_misc_sync(file->private_data);
}

static const struct file_operations st7920_charlcd_fops = {
	.owner = THIS_MODULE,
	.open = st7920_charlcd_open,
	.release = st7920_charlcd_release,
	.write = st7920_charlcd_write,
	.fsync = st7920_charlcd_fsync,
};

int st7920_charlcd_device_create(struct device *node, struct st7920_screen *screen)
{
	return PTR_ERR_OR_ZERO(st7920_misc_create(node, screen, "lcd", &st7920_charlcd_fops));
}
