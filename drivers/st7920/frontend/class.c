// SPDX-License-Identifier: GPL-2.0-only
/* The class st7920, and a panel's device in it. */

#include <linux/idr.h>

#include "frontend.h"
#include "sysfs.h"

static DEFINE_IDA(st7920_ida);

static const struct attribute_group *st7920_groups[] = {
	&st7920_text_group,
	&st7920_line_group,
	&st7920_glyph_group,
	&st7920_graphics_group,
	&st7920_chip_group,
	NULL
};

/* Tells udev rules and st7920ctl what they cannot see from the attributes. */
static int st7920_uevent(const struct device *dev, struct kobj_uevent_env *env)
{
	const struct st7920_lcd *lcd = dev_get_drvdata(dev);

	return add_uevent_var(env, "ST7920_CHIP=%s", lcd->chip) ?:
	       add_uevent_var(env, "ST7920_BUS=%s", lcd->bus);
}

static void st7920_get_ownership(const struct device *dev, kuid_t *uid, kgid_t *gid)
{
	const struct st7920_lcd *lcd = dev_get_drvdata(dev);

	*uid = lcd->uid;
	*gid = lcd->gid;
}

const struct class st7920_class = {
	.name = "st7920",
	.dev_uevent = st7920_uevent,
	.get_ownership = st7920_get_ownership,
	.dev_groups = st7920_groups,
};

static void st7920_release_number(void *number)
{
	ida_free(&st7920_ida, (unsigned long)number);
}

/* Returns only when no handler runs any more, and none can start. */
static void st7920_sysfs_release(void *node)
{
	device_unregister(node);
}

struct device *st7920_sysfs_create(struct device *dev, struct st7920_screen *screen,
				   struct st7920_card *card, const char *chip, const char *bus)
{
	struct st7920_lcd *lcd;
	struct device *node;
	int number, ret;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	lcd->screen = screen;
	lcd->card = card;
	lcd->chip = chip;
	lcd->bus = bus;

	ret = devm_mutex_init(dev, &lcd->lock);
	if (ret)
		return ERR_PTR(ret);

	number = ida_alloc(&st7920_ida, GFP_KERNEL);
	if (number < 0)
		return ERR_PTR(number);

	ret = devm_add_action_or_reset(dev, st7920_release_number, (void *)(unsigned long)number);
	if (ret)
		return ERR_PTR(ret);

	node = device_create(&st7920_class, dev, 0, lcd, "lcd%d", number);
	if (IS_ERR(node))
		return node;

	ret = devm_add_action_or_reset(dev, st7920_sysfs_release, node);

	return ret ? ERR_PTR(ret) : node;
}
