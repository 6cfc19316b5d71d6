// SPDX-License-Identifier: GPL-2.0-only
/*
 * Applies an overlay at run time, as Raspberry Pi's kernel does for dtoverlay. Write it to the
 * file "overlay" in one piece; a newline takes it off again.
 */

#include <linux/debugfs.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sim.h"

static ssize_t sim_overlay_write(struct file *file, const char __user *buf, size_t count,
				 loff_t *pos)
{
	void *fdt __free(kfree) = memdup_user(buf, count);
	static int id;
	int ret;

	if (IS_ERR(fdt))
		return PTR_ERR(fdt);

	ret = count > 1 ? of_overlay_fdt_apply(fdt, count, &id, NULL) : of_overlay_remove(&id);

	return ret ?: count;
}

static const struct file_operations sim_overlay_fops = {
	.owner = THIS_MODULE,
	.write = sim_overlay_write,
};

void sim_overlay_init(struct dentry *root)
{
	if (IS_ENABLED(CONFIG_OF_OVERLAY))
		debugfs_create_file("overlay", 0200, root, NULL, &sim_overlay_fops);
}
