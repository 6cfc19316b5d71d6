// SPDX-License-Identifier: GPL-2.0-only
/* /dev/st7920-windowN: each open file is a window, an area drawn over the panel's contents. */

#include <linux/cleanup.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "frontend.h"
#include "misc_device.h"

/*
 * The most bytes that one write() to /dev/st7920-windowN accepts, the same as a sysfs file does.
 * That is twice the size of the largest picture that can be written to a window.
 */
#define MAX_WRITE_BYTES	SZ_4K

/* Room for all the lines that a window keeps for its reader. */
#define MAX_READ_BYTES	512

struct st7920_window_file {
	struct st7920_misc *misc;
	struct st7920_window *window;	/* valid while @misc has its screen */
};

static int st7920_window_file_open(struct inode *inode, struct file *file)
{
	struct st7920_window_file *opened;
	int ret;

	if (!(file->f_mode & FMODE_WRITE))
		return -EPERM;

	opened = kmalloc(sizeof(*opened), GFP_KERNEL);
	if (!opened)
		return -ENOMEM;

	opened->misc = st7920_misc_get(file);
	opened->window = st7920_window_open(opened->misc->screen, file->f_flags & O_APPEND);
	if (IS_ERR(opened->window)) {
		ret = PTR_ERR(opened->window);
		st7920_misc_put(opened->misc);
		kfree(opened);
		return ret;
	}
	file->private_data = opened;

	return stream_open(inode, file);
}

static int st7920_window_file_release(struct inode *inode, struct file *file)
{
	struct st7920_window_file *opened = file->private_data;

	scoped_guard(rwsem_read, &opened->misc->lock)
		if (opened->misc->screen)
			st7920_window_close(opened->misc->screen, opened->window);

	st7920_misc_put(opened->misc);
	kfree(opened);

	return 0;
}

static ssize_t st7920_window_file_write(struct file *file, const char __user *buf, size_t count,
					loff_t *offset)
{
	const struct st7920_window_file *opened = file->private_data;
	struct st7920_misc *misc = opened->misc;
	char *bytes;
	int ret = -ENODEV;

	count = min_t(size_t, count, MAX_WRITE_BYTES);
	if (!count)
		return 0;

	bytes = memdup_user(buf, count);
	if (IS_ERR(bytes))
		return PTR_ERR(bytes);

	scoped_guard(rwsem_read, &misc->lock)
		if (misc->screen)
			ret = st7920_window_write(misc->screen, opened->window, misc->node, bytes,
						  count);
	kfree(bytes);
	if (ret)
		return ret;

	return count;
}

static ssize_t st7920_window_file_take(const struct st7920_window_file *opened, char *lines,
				       size_t count)
{
	guard(rwsem_read)(&opened->misc->lock);

	if (!opened->misc->screen)
		return -ENODEV;

	return st7920_window_read(opened->misc->screen, opened->window, lines, count) ?: -EAGAIN;
}

static ssize_t st7920_window_file_read(struct file *file, char __user *buf, size_t count,
				       loff_t *offset)
{
	const struct st7920_window_file *opened = file->private_data;
	DEFINE_WAIT_FUNC(wait, woken_wake_function);
	char lines[MAX_READ_BYTES];
	ssize_t len;

	if (!count)
		return 0;

	/* Not wait_event(), whose condition may not take locks that sleep. */
	add_wait_queue(&opened->misc->readers, &wait);
	for (;;) {
		len = st7920_window_file_take(opened, lines, min(count, sizeof(lines)));
		if (len != -EAGAIN || file->f_flags & O_NONBLOCK)
			break;
		if (signal_pending(current)) {
			len = -ERESTARTSYS;
			break;
		}
		wait_woken(&wait, TASK_INTERRUPTIBLE, MAX_SCHEDULE_TIMEOUT);
	}
	remove_wait_queue(&opened->misc->readers, &wait);

	return len > 0 && copy_to_user(buf, lines, len) ? -EFAULT : len;
}

static __poll_t st7920_window_file_poll(struct file *file, poll_table *table)
{
	const struct st7920_window_file *opened = file->private_data;
	struct st7920_misc *misc = opened->misc;
	__poll_t events = EPOLLOUT | EPOLLWRNORM;

	poll_wait(file, &misc->readers, table);

	guard(rwsem_read)(&misc->lock);

	if (!misc->screen)
		return events | EPOLLIN | EPOLLERR | EPOLLHUP;
	if (st7920_window_is_readable(misc->screen, opened->window))
		events |= EPOLLIN | EPOLLRDNORM;

	return events;
}

static int st7920_window_file_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	const struct st7920_window_file *opened = file->private_data;

	return st7920_misc_sync(opened->misc);
}

static const struct file_operations st7920_window_fops = {
	.owner = THIS_MODULE,
	.open = st7920_window_file_open,
	.release = st7920_window_file_release,
	.read = st7920_window_file_read,
	.write = st7920_window_file_write,
	.poll = st7920_window_file_poll,
	.fsync = st7920_window_file_fsync,
};

static void st7920_window_forget_readers(void *screen)
{
	st7920_window_set_readers(screen, NULL);
}

int st7920_window_device_create(struct device *node, struct st7920_screen *screen)
{
	struct st7920_misc *misc;

	misc = st7920_misc_create(node, screen, "st7920-window", &st7920_window_fops);
	if (IS_ERR(misc))
		return PTR_ERR(misc);

	/* The device may be freed before the screen is. */
	st7920_window_set_readers(screen, &misc->readers);

	return devm_add_action_or_reset(node->parent, st7920_window_forget_readers, screen);
}
