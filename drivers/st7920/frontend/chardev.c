// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcdN, for programs that were written for the kernel's hd44780. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/rwsem.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "../screen/screen.h"
#include "frontend.h"

/* More than a screen with its sequences, so that one write is one update. */
#define PIECE_BYTES	512

/* Open files keep this alive after unbinding. */
struct st7920_chardev {
	struct miscdevice misc;
	struct kref ref;
	char name[16];

	struct rw_semaphore lock;	/* held for reading by whoever uses @screen */
	struct st7920_screen *screen;	/* NULL after unbinding */
};

static struct st7920_chardev *to_chardev(struct file *file)
{
	return container_of(file->private_data, struct st7920_chardev, misc);
}

static void st7920_chardev_free(struct kref *ref)
{
	kfree(container_of(ref, struct st7920_chardev, ref));
}

/* misc_deregister() waits for this, so the device is there. */
static int st7920_chardev_open(struct inode *inode, struct file *file)
{
	struct st7920_chardev *chardev = to_chardev(file);

	if (!(file->f_mode & FMODE_WRITE))
		return -EPERM;

	kref_get(&chardev->ref);

	return stream_open(inode, file);
}

static int st7920_chardev_release(struct inode *inode, struct file *file)
{
	kref_put(&to_chardev(file)->ref, st7920_chardev_free);

	return 0;
}

static ssize_t st7920_chardev_write_piece(struct st7920_chardev *chardev, const char __user *buf,
					  size_t count)
{
	u8 piece[PIECE_BYTES];

	count = min(count, sizeof(piece));
	if (copy_from_user(piece, buf, count))
		return -EFAULT;

	guard(rwsem_read)(&chardev->lock);

	if (!chardev->screen)
		return -ENODEV;

	st7920_screen_write_codes(chardev->screen, piece, count);

	return count;
}

static ssize_t st7920_chardev_write(struct file *file, const char __user *buf, size_t count,
				    loff_t *offset)
{
	ssize_t ret = 0, done = 0;

	while (done < count && !fatal_signal_pending(current)) {
		ret = st7920_chardev_write_piece(to_chardev(file), buf + done, count - done);
		if (ret < 0)
			break;

		done += ret;
		cond_resched();
	}

	return done ?: ret;
}

static int st7920_chardev_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct st7920_chardev *chardev = to_chardev(file);

	guard(rwsem_read)(&chardev->lock);

	return chardev->screen ? st7920_screen_sync(chardev->screen) : -ENODEV;
}

static const struct file_operations st7920_chardev_fops = {
	.owner = THIS_MODULE,
	.open = st7920_chardev_open,
	.release = st7920_chardev_release,
	.write = st7920_chardev_write,
	.fsync = st7920_chardev_fsync,
};

static void st7920_chardev_remove(void *data)
{
	struct st7920_chardev *chardev = data;

	misc_deregister(&chardev->misc);
	scoped_guard(rwsem_write, &chardev->lock)
		chardev->screen = NULL;
	kref_put(&chardev->ref, st7920_chardev_free);
}

int st7920_chardev_create(struct device *dev, struct st7920_screen *screen, const char *name)
{
	struct st7920_chardev *chardev;
	int ret;

	chardev = kzalloc(sizeof(*chardev), GFP_KERNEL);
	if (!chardev)
		return -ENOMEM;

	kref_init(&chardev->ref);
	init_rwsem(&chardev->lock);
	strscpy(chardev->name, name);
	chardev->screen = screen;
	chardev->misc.minor = MISC_DYNAMIC_MINOR;
	chardev->misc.name = chardev->name;
	chardev->misc.fops = &st7920_chardev_fops;
	chardev->misc.parent = dev;

	ret = misc_register(&chardev->misc);
	if (ret) {
		kref_put(&chardev->ref, st7920_chardev_free);
		return ret;
	}

	return devm_add_action_or_reset(dev, st7920_chardev_remove, chardev);
}
