// SPDX-License-Identifier: GPL-2.0-only
/* The class st7920, and a panel's device in it. */

#include <linux/idr.h>
#include <linux/slab.h>

#include "frontend.h"
#include "sysfs/sysfs.h"

static DEFINE_IDA(st7920_ida);

static const struct attribute_group *st7920_groups[] = {
	&st7920_text_group,
	&st7920_line_group,
	&st7920_window_group,
	&st7920_glyph_group,
	&st7920_graphics_group,
	&st7920_chip_group,
	NULL
};

/* Tell udev rules and st7920ctl the chip and the bus, which no attribute shows. */
static int st7920_uevent(const struct device *dev, struct kobj_uevent_env *env)
{
	const struct st7920_lcd *lcd = dev_get_drvdata(dev);
	int ret;

	ret = add_uevent_var(env, "ST7920_CHIP=%s", lcd->chip);
	if (ret)
		return ret;

	if (lcd->cs_inverted) {
		ret = add_uevent_var(env, "ST7920_CS_INVERTED=1");
		if (ret)
			return ret;
	}

	return add_uevent_var(env, "ST7920_BUS=%s", lcd->bus);
}

static void st7920_get_ownership(const struct device *dev, kuid_t *uid, kgid_t *gid)
{
	const struct st7920_lcd *lcd = dev_get_drvdata(dev);

	*uid = lcd->uid;
	*gid = lcd->gid;
}

static void st7920_free_node(struct device *node)
{
	kfree(node);
}

const struct class st7920_class = {
	.name = "st7920",
	.dev_uevent = st7920_uevent,
	.dev_release = st7920_free_node,
	.get_ownership = st7920_get_ownership,
	.dev_groups = st7920_groups,
};

static void st7920_release_number(void *number)
{
	ida_free(&st7920_ida, (unsigned long)number);
}

/* Remove the class device. On return, no attribute's handler runs any more, and none can start. */
static void st7920_sysfs_release(void *node)
{
	device_unregister(node);
}

/* Create the class device like device_create(), but send no uevent until it has all its files. */
static struct device *st7920_add_node(struct device *dev, struct st7920_lcd *lcd, int number)
{
	struct device *node = kzalloc(sizeof(*node), GFP_KERNEL);
	int ret;

	if (!node)
		return ERR_PTR(-ENOMEM);

	device_initialize(node);
	node->class = &st7920_class;
	node->parent = dev;
	node->id = number;
	dev_set_drvdata(node, lcd);
	dev_set_uevent_suppress(node, true);

	ret = dev_set_name(node, "lcd%d", number);
	if (!ret)
		ret = device_add(node);
	if (ret) {
		put_device(node);
		return ERR_PTR(ret);
	}

	return node;
}

struct device *st7920_sysfs_create(struct device *dev, struct st7920_screen *screen,
				   struct st7920_card *card, const char *chip, const char *bus,
				   bool cs_inverted)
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
	lcd->cs_inverted = cs_inverted;

	ret = devm_mutex_init(dev, &lcd->lock);
	if (ret)
		return ERR_PTR(ret);

	number = ida_alloc(&st7920_ida, GFP_KERNEL);
	if (number < 0)
		return ERR_PTR(number);

	ret = devm_add_action_or_reset(dev, st7920_release_number, (void *)(unsigned long)number);
	if (ret)
		return ERR_PTR(ret);

	node = st7920_add_node(dev, lcd, number);
	if (IS_ERR(node))
		return node;

	ret = devm_add_action_or_reset(dev, st7920_sysfs_release, node);

	return ret ? ERR_PTR(ret) : node;
}

int st7920_sysfs_announce(struct device *node, struct device *backlight)
{
	int ret;

	if (backlight) {
		ret = sysfs_create_link(&node->kobj, &backlight->kobj, "backlight");
		if (ret)
			return ret;
	}

	dev_set_uevent_suppress(node, false);
	kobject_uevent(&node->kobj, KOBJ_ADD);

	return 0;
}
