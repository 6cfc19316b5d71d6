// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcdN, for programs that were written for the kernel's hd44780. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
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

	/* Protects all below. */
	struct mutex lock;
	struct st7920_screen *screen;	/* NULL after unbinding */
	bool written;
	u8 piece[PIECE_BYTES];
};

static struct st7920_chardev *to_chardev(struct file *file)
{
	return container_of(file->private_data, struct st7920_chardev, misc);
}

static void st7920_chardev_free(struct kref *ref)
{
	struct st7920_chardev *chardev = container_of(ref, struct st7920_chardev, ref);

	mutex_destroy(&chardev->lock);
	kfree(chardev);
}

/* misc_deregister() waits for this, so the device is there. */
static int st7920_chardev_open(struct inode *inode, struct file *file)
{
	struct st7920_chardev *chardev = to_chardev(file);

	if (file->f_mode & FMODE_READ)
		return -EPERM;

	kref_get(&chardev->ref);

	return nonseekable_open(inode, file);
}

static int st7920_chardev_release(struct inode *inode, struct file *file)
{
	kref_put(&to_chardev(file)->ref, st7920_chardev_free);

	return 0;
}

static ssize_t st7920_chardev_write_piece(struct st7920_chardev *chardev, const char __user *buf,
					  size_t count)
{
	guard(mutex)(&chardev->lock);

	if (!chardev->screen)
		return -ENODEV;

	count = min(count, sizeof(chardev->piece));
	if (copy_from_user(chardev->piece, buf, count))
		return -EFAULT;

	/* The first program finds a clear screen, as it would under that driver. */
	if (!chardev->written)
		st7920_screen_write_codes(chardev->screen, (const u8 *)"\f", 1);
	chardev->written = true;

	st7920_screen_write_codes(chardev->screen, chardev->piece, count);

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

static const struct file_operations st7920_chardev_fops = {
	.owner = THIS_MODULE,
	.open = st7920_chardev_open,
	.release = st7920_chardev_release,
	.write = st7920_chardev_write,
};

static void st7920_chardev_remove(void *data)
{
	struct st7920_chardev *chardev = data;

	misc_deregister(&chardev->misc);
	scoped_guard(mutex, &chardev->lock)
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
	mutex_init(&chardev->lock);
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
