// SPDX-License-Identifier: GPL-2.0-only
/**
 * DOC: overview
 *
 * The ST7920 mixes two layers on a monochrome LCD: characters from its ROMs
 * (DDRAM and CGRAM) and a bitmap (GDRAM). The ST7066 has the first only. Either
 * takes some tens of microseconds for a byte, and mostly cannot be read.
 *
 * So the driver keeps two copies of the chip's state. The front ends, DRM and
 * sysfs, change the one that is wanted and wake a worker; they never wait for
 * the bus. The worker sends whatever differs from the one that was sent.
 * Start-up, resume, a bus error and the repair of a garbled panel all come down
 * to forgetting part of what was sent.
 */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "bus/bus.h"
#include "chip/controller.h"
#include "core.h"
#include "frontend/frontend.h"
#include "frontend/sysfs.h"

#define DEFAULT_THRESHOLD	128
#define DEFAULT_REFRESH_MS	10000

static struct dentry *st7920_debugfs;

/**
 * st7920_update() - have a change to either layer shown
 * @lcd: the panel, locked
 */
void st7920_update(struct st7920 *lcd)
{
	lockdep_assert_held(&lcd->lock);

	lcd->chip->compose(lcd);
	st7920_worker_wake(lcd);
}

static void st7920_debugfs_release(void *dir)
{
	debugfs_remove_recursive(dir);
}

static int st7920_debugfs_init(struct st7920 *lcd, const char *name)
{
	struct dentry *dir = debugfs_create_dir(name, st7920_debugfs);

	debugfs_create_ulong("updates", 0444, dir, &lcd->worker.updates);
	debugfs_create_ulong("bytes", 0444, dir, &lcd->bus->bytes);
	debugfs_create_ulong("errors", 0444, dir, &lcd->worker.errors);
	debugfs_create_ulong("refreshes", 0444, dir, &lcd->repair.sweeps);
	debugfs_create_ulong("wakeups", 0444, dir, &lcd->worker.wakeups);

	return devm_add_action_or_reset(lcd->bus->dev, st7920_debugfs_release, dir);
}

/**
 * st7920_probe() - the part of probing that all buses share
 * @bus: a bus that is ready for use, and lives as long as its device is bound
 * @chip: the controller on it
 *
 * Return: 0, or a negative error code.
 */
int st7920_probe(struct st7920_bus *bus, const struct st7920_chip *chip)
{
	struct device *dev = bus->dev, *node;
	struct st7920 *lcd;
	int ret;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	lcd->bus = bus;
	lcd->chip = chip;
	lcd->picture.threshold = DEFAULT_THRESHOLD;
	lcd->repair.interval_ms = DEFAULT_REFRESH_MS;
	dev_set_drvdata(dev, lcd);

	/* Unbinding undoes these in reverse: the front ends go before the worker does. */
	ret = devm_mutex_init(dev, &lcd->lock) ?:
	      chip->configure(lcd) ?:
	      st7920_worker_init(lcd) ?:
	      st7920_power_init(lcd) ?:
	      st7920_text_init(lcd);
	if (ret)
		return ret;

	if (chip->graphics) {
		ret = st7920_kms_init(lcd);
		if (ret)
			return ret;
	}

	node = st7920_sysfs_init(lcd);
	if (IS_ERR(node))
		return PTR_ERR(node);

	return st7920_debugfs_init(lcd, dev_name(node));
}

static int __init st7920_init(void)
{
	int ret;

	ret = class_register(&st7920_class);
	if (ret)
		return ret;

	st7920_debugfs = debugfs_create_dir("st7920", NULL);

	ret = spi_register_driver(&st7920_serial_driver);
	if (ret)
		goto err_class;

	ret = platform_driver_register(&st7920_parallel_driver);
	if (ret)
		goto err_serial;

	return 0;

err_serial:
	spi_unregister_driver(&st7920_serial_driver);
err_class:
	debugfs_remove_recursive(st7920_debugfs);
	class_unregister(&st7920_class);

	return ret;
}
module_init(st7920_init);

static void __exit st7920_exit(void)
{
	platform_driver_unregister(&st7920_parallel_driver);
	spi_unregister_driver(&st7920_serial_driver);
	debugfs_remove_recursive(st7920_debugfs);
	class_unregister(&st7920_class);
}
module_exit(st7920_exit);

MODULE_AUTHOR("The st7920 project");
MODULE_DESCRIPTION("Sitronix ST7920 panels and ST7066 character modules");
MODULE_LICENSE("GPL");
