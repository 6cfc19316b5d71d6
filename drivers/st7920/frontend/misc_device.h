/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_MISC_DEVICE_H
#define ST7920_MISC_DEVICE_H

#include <linux/fs.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/rwsem.h>
#include <linux/wait.h>

#include "../screen/screen.h"

/* A panel's file in /dev. Open files keep this alive after unbinding. */
struct st7920_misc {
	struct miscdevice device;
	struct kref ref;
	char name[32];
	wait_queue_head_t readers;	/* also woken at unbinding */

	struct rw_semaphore lock;	/* held for reading while @screen or @node is used */
	struct st7920_screen *screen;	/* NULL after unbinding */
	struct device *node;		/* /sys/class/st7920/lcdN */
};

/* Register a device that is named @prefix and the number of @node, until the panel is unbound. */
struct st7920_misc *st7920_misc_create(struct device *node, struct st7920_screen *screen,
				       const char *prefix, const struct file_operations *fops);

/* Take a reference to the device of a file that is being opened. */
struct st7920_misc *st7920_misc_get(struct file *file);

/* Drop a reference to the device, and free it with the last. */
void st7920_misc_put(struct st7920_misc *misc);

/* Wait until the display is up to date, for fsync(). Fails with -ENODEV after unbinding. */
int st7920_misc_sync(struct st7920_misc *misc);

#endif
