// SPDX-License-Identifier: GPL-2.0-only
/* What a panel's devices in /dev share: files that may stay open after unbinding. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/slab.h>

#include "misc_device.h"
#include "sysfs/sysfs.h"

static void st7920_misc_free(struct kref *ref)
{
	kfree(container_of(ref, struct st7920_misc, ref));
}

/* misc_deregister() waits for an open() to end, so the device cannot have been freed. */
struct st7920_misc *st7920_misc_get(struct file *file)
{
	struct st7920_misc *misc = container_of(file->private_data, struct st7920_misc, device);

	kref_get(&misc->ref);

	return misc;
}

void st7920_misc_put(struct st7920_misc *misc)
{
	kref_put(&misc->ref, st7920_misc_free);
}

int st7920_misc_sync(struct st7920_misc *misc)
{
	guard(rwsem_read)(&misc->lock);

	return misc->screen ? st7920_sysfs_sync(misc->node) : -ENODEV;
}

static void st7920_misc_remove(void *data)
{
	struct st7920_misc *misc = data;

	misc_deregister(&misc->device);
	scoped_guard(rwsem_write, &misc->lock)
		misc->screen = NULL;
	wake_up_interruptible(&misc->readers);
	st7920_misc_put(misc);
}

struct st7920_misc *st7920_misc_create(struct device *node, struct st7920_screen *screen,
				       const char *prefix, const struct file_operations *fops)
{
	struct st7920_misc *misc;
	int ret;

	misc = kzalloc(sizeof(*misc), GFP_KERNEL);
	if (!misc)
		return ERR_PTR(-ENOMEM);

	kref_init(&misc->ref);
	init_rwsem(&misc->lock);
	init_waitqueue_head(&misc->readers);
	snprintf(misc->name, sizeof(misc->name), "%s%u", prefix, node->id);
	misc->screen = screen;
	misc->node = node;
	misc->device.minor = MISC_DYNAMIC_MINOR;
	misc->device.name = misc->name;
	misc->device.fops = fops;
	misc->device.parent = node->parent;

	ret = misc_register(&misc->device);
	if (ret) {
		st7920_misc_put(misc);
		return ERR_PTR(ret);
	}

	ret = devm_add_action_or_reset(node->parent, st7920_misc_remove, misc);

	return ret ? ERR_PTR(ret) : misc;
}
