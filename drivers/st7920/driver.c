// SPDX-License-Identifier: GPL-2.0-only
/**
 * DOC: overview
 *
 * The ST7920 mixes two layers on a monochrome LCD: characters from its ROMs
 * (DDRAM and CGRAM) and a bitmap (GDRAM). The ST7066 has only characters.
 * Either takes some tens of microseconds for a byte, and mostly cannot be read.
 *
 * So the driver keeps two copies of the chip's RAM and registers: what they
 * should hold (the wanted state) and what was sent. A front end, such as DRM or
 * sysfs, changes the text, picture and settings (the scene). The screen layer
 * renders those into the wanted state, and the chip layer's work item sends
 * whatever differs between the two copies. Start-up, resume, a bus error and the
 * repair of a garbled panel all come down to forgetting part of what was sent.
 */

#include <linux/debugfs.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "bus/bus.h"
#include "chip/chip.h"
#include "frontend/frontend.h"
#include "screen/screen.h"

struct st7920_model {
	const char *name;
	struct st7920_screen *(*create)(struct device *dev, unsigned int chips, bool described);
	const struct st7920_controller *controller;
	const struct st7920_controller *one_line_controller;
	struct st7920_delays delays;
};

static const struct st7920_model st7920_model = {
	.name = "st7920",
	.create = st7920_screen_create,
	.controller = &st7920_controller,
	.delays = { .data = 32, .command = 72 },
};

static const struct st7920_model st7066_model = {
	.name = "st7066",
	.create = st7066_screen_create,
	.controller = &st7066_controller,
	.one_line_controller = &st7066_one_line_controller,
	/* Wait 60 us, not the data sheet's 43 and 39: clones may run at 200 kHz instead of 270. */
	.delays = { .data = 60, .command = 60 },
};

struct st7920_panel {
	struct st7920_screen *screen;
	struct st7920_chipset *chipset;
};

static struct dentry *st7920_debugfs;

static void st7920_debugfs_release(void *dir)
{
	debugfs_remove_recursive(dir);
}

/*
 * Wake all who wait for the panel with an error. Otherwise removing the sysfs and /dev files, which
 * waits for calls in progress, could block.
 */
static void st7920_cancel_syncs(void *chipset)
{
	st7920_chipset_cancel_syncs(chipset);
}

/*
 * Create the rest of the driver for the panel on @bus, up to its files in sysfs and /dev. Unbinding
 * undoes this in reverse order. @described is true if the firmware has a node for the panel.
 */
static int st7920_assemble(struct st7920_bus *bus, const struct st7920_model *model,
			   bool described)
{
	const struct st7920_shape *shape;
	struct st7920_card *card = NULL;
	struct st7920_chipset *chipset;
	struct st7920_screen *screen;
	struct st7920_panel *panel;
	struct device *node;
	struct dentry *dir;
	int ret;

	if (IS_ERR(bus))
		return PTR_ERR(bus);

	panel = devm_kzalloc(bus->dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;

	/* Parse the panel's properties first, so that a bad device tree leaves it unpowered. */
	screen = model->create(bus->dev, bus->chips, described);
	if (IS_ERR(screen))
		return PTR_ERR(screen);

	shape = st7920_screen_shape(screen);
	chipset = st7920_chipset_create(bus, shape->one_line ? model->one_line_controller :
							       model->controller);
	if (IS_ERR(chipset))
		return PTR_ERR(chipset);

	*panel = (struct st7920_panel){ screen, chipset };
	dev_set_drvdata(bus->dev, panel);

	ret = st7920_screen_attach(screen, chipset, bus->dev);
	if (ret)
		return ret;

	if (shape->graphics)
		card = st7920_kms_create(bus->dev, screen);
	if (IS_ERR(card))
		return PTR_ERR(card);

	node = st7920_sysfs_create(bus->dev, screen, card, model->name, bus->name,
				   bus->cs_inverted);
	if (IS_ERR(node))
		return PTR_ERR(node);

	ret = st7920_window_device_create(node, screen);
	if (ret)
		return ret;

	if (st7920_chipset_backlight(chipset)) {
		ret = st7920_light_device_create(node, screen);
		if (ret)
			return ret;
	}

	if (!card) {
		ret = st7920_charlcd_device_create(node, screen);
		if (ret)
			return ret;
	}

	dir = debugfs_create_dir(dev_name(node), st7920_debugfs);
	st7920_chipset_debugfs(chipset, dir);
	ret = devm_add_action_or_reset(bus->dev, st7920_debugfs_release, dir);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(bus->dev, st7920_cancel_syncs, chipset);
	if (ret)
		return ret;

	return st7920_sysfs_announce(node, st7920_chipset_backlight(chipset));
}

/* DRM need not be suspended: its callbacks only draw in memory, and never touch the chip. */
static int st7920_suspend(struct device *dev)
{
	struct st7920_panel *panel = dev_get_drvdata(dev);

	st7920_chipset_stop(panel->chipset);

	return 0;
}

static int st7920_resume(struct device *dev)
{
	struct st7920_panel *panel = dev_get_drvdata(dev);

	return st7920_chipset_resume(panel->chipset);
}

static DEFINE_SIMPLE_DEV_PM_OPS(st7920_pm_ops, st7920_suspend, st7920_resume);

static void st7920_shutdown(struct device *dev)
{
	bool halts = system_state == SYSTEM_HALT || system_state == SYSTEM_POWER_OFF;
	struct st7920_panel *panel = dev_get_drvdata(dev);

	st7920_chipset_shutdown(panel->chipset, halts && st7920_farewell_show(panel->screen));
}

/* With driver_override, this driver can bind a device whose node is for another, such as spidev. */
static int st7920_spi_probe(struct spi_device *spi)
{
	bool described = dev_fwnode(&spi->dev) &&
			 (device_is_compatible(&spi->dev, "sitronix,st7920") ||
			  spi_get_device_id(spi));

	return st7920_assemble(st7920_serial_create(spi, described, st7920_model.delays),
			       &st7920_model, described);
}

static void st7920_spi_shutdown(struct spi_device *spi)
{
	st7920_shutdown(&spi->dev);
}

static const struct of_device_id st7920_spi_of_match[] = {
	{ .compatible = "sitronix,st7920" },
	{ }
};
MODULE_DEVICE_TABLE(of, st7920_spi_of_match);

static const struct spi_device_id st7920_spi_ids[] = {
	{ "st7920" },
	{ }
};
MODULE_DEVICE_TABLE(spi, st7920_spi_ids);

static struct spi_driver st7920_spi_driver = {
	.driver = {
		.name = "st7920",
		.of_match_table = st7920_spi_of_match,
		.pm = pm_sleep_ptr(&st7920_pm_ops),
	},
	.id_table = st7920_spi_ids,
	.probe = st7920_spi_probe,
	.shutdown = st7920_spi_shutdown,
};

static int st7920_gpio_probe(struct platform_device *pdev)
{
	const struct st7920_model *model = device_get_match_data(&pdev->dev);

	if (!model)
		return -ENODEV;

	return st7920_assemble(st7920_parallel_create(&pdev->dev, model->delays), model, true);
}

static void st7920_gpio_shutdown(struct platform_device *pdev)
{
	st7920_shutdown(&pdev->dev);
}

static const struct of_device_id st7920_gpio_of_match[] = {
	{ .compatible = "sitronix,st7920", .data = &st7920_model },
	{ .compatible = "sitronix,st7066", .data = &st7066_model },
	{ }
};
MODULE_DEVICE_TABLE(of, st7920_gpio_of_match);

static struct platform_driver st7920_gpio_driver = {
	.driver = {
		.name = "st7920",
		.of_match_table = st7920_gpio_of_match,
		.pm = pm_sleep_ptr(&st7920_pm_ops),
	},
	.probe = st7920_gpio_probe,
	.shutdown = st7920_gpio_shutdown,
};

#if IS_REACHABLE(CONFIG_I2C)
static int st7920_i2c_probe(struct i2c_client *client)
{
	const struct st7920_expander *expander = i2c_get_match_data(client);

	return st7920_assemble(st7920_backpack_create(client, expander, st7066_model.delays),
			       &st7066_model, dev_fwnode(&client->dev));
}

static void st7920_i2c_shutdown(struct i2c_client *client)
{
	st7920_shutdown(&client->dev);
}

static const struct of_device_id st7920_i2c_of_match[] = {
	{ .compatible = "sitronix,st7066-pcf8574", .data = &st7920_pcf8574 },
	{ .compatible = "sitronix,st7066-mcp23008", .data = &st7920_mcp23008 },
	{ }
};
MODULE_DEVICE_TABLE(of, st7920_i2c_of_match);

static const struct i2c_device_id st7920_i2c_ids[] = {
	{ .name = "st7066-pcf8574", .driver_data = (kernel_ulong_t)&st7920_pcf8574 },
	{ .name = "st7066-mcp23008", .driver_data = (kernel_ulong_t)&st7920_mcp23008 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, st7920_i2c_ids);

static struct i2c_driver st7920_i2c_driver = {
	.driver = {
		.name = "st7920",
		.of_match_table = st7920_i2c_of_match,
		.pm = pm_sleep_ptr(&st7920_pm_ops),
	},
	.id_table = st7920_i2c_ids,
	.probe = st7920_i2c_probe,
	.shutdown = st7920_i2c_shutdown,
};

#define st7920_i2c_register() i2c_add_driver(&st7920_i2c_driver)
#define st7920_i2c_unregister() i2c_del_driver(&st7920_i2c_driver)
#else
#define st7920_i2c_register() 0
#define st7920_i2c_unregister() do { } while (0)
#endif

static int __init st7920_init(void)
{
	int ret;

	ret = class_register(&st7920_class);
	if (ret)
		return ret;

	st7920_debugfs = debugfs_create_dir("st7920", NULL);

	ret = spi_register_driver(&st7920_spi_driver);
	if (ret)
		goto err_class;

	ret = platform_driver_register(&st7920_gpio_driver);
	if (ret)
		goto err_spi;

	ret = st7920_i2c_register();
	if (ret)
		goto err_gpio;

	return 0;

err_gpio:
	platform_driver_unregister(&st7920_gpio_driver);
err_spi:
	spi_unregister_driver(&st7920_spi_driver);
err_class:
	debugfs_remove_recursive(st7920_debugfs);
	class_unregister(&st7920_class);

	return ret;
}
module_init(st7920_init);

static void __exit st7920_exit(void)
{
	st7920_i2c_unregister();
	platform_driver_unregister(&st7920_gpio_driver);
	spi_unregister_driver(&st7920_spi_driver);
	debugfs_remove_recursive(st7920_debugfs);
	class_unregister(&st7920_class);
}
module_exit(st7920_exit);

MODULE_AUTHOR("The st7920 project");
MODULE_DESCRIPTION("Sitronix ST7920 panels and ST7066 character LCDs");
MODULE_LICENSE("GPL");
