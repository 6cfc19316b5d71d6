// SPDX-License-Identifier: GPL-2.0-only
/* The module parameter "size", for panels that the firmware does not describe. */

#include <linux/kstrtox.h>
#include <linux/moduleparam.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/wordpart.h>

#include "size_parameter.h"

/* Width << 16 | height, so that a probe reads both at once; 0 if the parameter is not set. */
static u32 st7920_size;

static int st7920_size_set(const char *text, const struct kernel_param *param)
{
	u16 width = 0, height = 0;
	char copy[16], *rest = copy;

	if (strscpy(copy, text) < 0)
		return -EINVAL;

	if (!sysfs_streq(copy, "") &&
	    (kstrtou16(strsep(&rest, "x"), 10, &width) || !rest || kstrtou16(rest, 10, &height) ||
	     !width || !height))
		return -EINVAL;

	WRITE_ONCE(st7920_size, (u32)width << 16 | height);

	return 0;
}

static int st7920_size_get(char *buf, const struct kernel_param *param)
{
	u32 width, height;

	if (!st7920_size_parameter(&width, &height))
		return sysfs_emit(buf, "\n");

	return sysfs_emit(buf, "%ux%u\n", width, height);
}

static const struct kernel_param_ops st7920_size_ops = {
	.set = st7920_size_set,
	.get = st7920_size_get,
};

module_param_cb(size, &st7920_size_ops, NULL, 0644);
MODULE_PARM_DESC(size,
		 "WxH of a panel with no device-tree node (default: 20x4 on I2C, 128x64 on SPI)");

bool st7920_size_parameter(u32 *width, u32 *height)
{
	u32 size = READ_ONCE(st7920_size);

	if (size) {
		*width = upper_16_bits(size);
		*height = lower_16_bits(size);
	}

	return size;
}
