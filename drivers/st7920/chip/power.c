// SPDX-License-Identifier: GPL-2.0-only
/* Turns the panel on and off: at probe and removal, around system sleep, and at shutdown. */

#include <linux/backlight.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/pm.h>
#include <linux/regulator/consumer.h>

#include "../bus/bus.h"
#include "../core.h"
#include "instructions.h"
#include "power.h"
#include "../bus/wiring.h"

/**
 * st7920_power_backlight() - switch the backlight, if it is not so already
 * @lcd: the panel, whose bus the caller owns
 * @lit: on or off
 */
void st7920_power_backlight(struct st7920 *lcd, bool lit)
{
	struct st7920_power *power = &lcd->power;

	/* Blanking any fbdev darkens a GPIO backlight too, although there may be text to light. */
	if (lit && power->backlight && (power->backlight->props.state & BL_CORE_FBBLANK))
		power->lit = false;

	if (power->lit == lit)
		return;

	if (!(lit ? backlight_enable(power->backlight) : backlight_disable(power->backlight)))
		power->lit = lit;
}

static int st7920_supply_on(struct st7920 *lcd)
{
	struct st7920_power *power = &lcd->power;
	int ret;

	ret = power->vdd ? regulator_enable(power->vdd) : 0;
	if (ret)
		return ret;

	/* Reset is released only when the supply has settled. */
	if (power->reset) {
		fsleep(POWER_UP_US);
		gpiod_set_value_cansleep(power->reset, 0);
	}
	st7920_bus_hold(lcd->bus, POWER_UP_US * NSEC_PER_USEC);

	return 0;
}

static void st7920_supply_off(struct st7920 *lcd)
{
	if (lcd->bus->ops->park)
		lcd->bus->ops->park(lcd->bus);

	/* The line may be given back next, and a shorter pulse is undefined. */
	gpiod_set_value_cansleep(lcd->power.reset, 1);
	fsleep(RESET_US);

	if (lcd->power.vdd)
		regulator_disable(lcd->power.vdd);
}

static void st7920_start(struct st7920 *lcd)
{
	lcd->power.on = true;
	st7920_worker_start(lcd);
}

static void st7920_stop(void *data)
{
	struct st7920 *lcd = data;

	if (!lcd->power.on)
		return;

	lcd->power.on = false;
	st7920_worker_stop(lcd);
	st7920_power_backlight(lcd, false);
	st7920_supply_off(lcd);
}

/**
 * st7920_shutdown() - leave the panel blank for a reboot or power-off
 * @dev: its device
 */
void st7920_shutdown(struct device *dev)
{
	st7920_stop(dev_get_drvdata(dev));
}

/* Both layers live in memory and no DRM hook touches the chip, so DRM need not be told. */
static int st7920_suspend(struct device *dev)
{
	st7920_stop(dev_get_drvdata(dev));

	return 0;
}

static int st7920_resume(struct device *dev)
{
	struct st7920 *lcd = dev_get_drvdata(dev);
	int ret;

	ret = st7920_supply_on(lcd);
	if (ret)
		return ret;

	st7920_start(lcd);

	return 0;
}

DEFINE_SIMPLE_DEV_PM_OPS(st7920_pm_ops, st7920_suspend, st7920_resume);

/**
 * st7920_power_init() - turn the panel on and start the worker, until unbinding
 * @lcd: the panel
 *
 * Return: 0, or a negative error code.
 */
int st7920_power_init(struct st7920 *lcd)
{
	struct st7920_power *power = &lcd->power;
	struct device *dev = lcd->bus->dev;
	int ret;

	power->lit = -1;
	power->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(power->backlight))
		return dev_err_probe(dev, PTR_ERR(power->backlight), "cannot get the backlight\n");

	power->vdd = devm_regulator_get_optional(dev, "vdd");
	if (PTR_ERR_OR_ZERO(power->vdd) == -ENODEV)
		power->vdd = NULL;
	if (IS_ERR(power->vdd))
		return dev_err_probe(dev, PTR_ERR(power->vdd), "cannot get vdd-supply\n");

	power->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(power->reset))
		return dev_err_probe(dev, PTR_ERR(power->reset), "reset-gpios needs a free line\n");

	ret = st7920_supply_on(lcd);
	if (ret)
		return dev_err_probe(dev, ret, "cannot enable vdd-supply\n");

	ret = st7920_test_wiring(lcd);
	if (ret) {
		st7920_supply_off(lcd);
		return ret;
	}

	st7920_start(lcd);

	return devm_add_action_or_reset(dev, st7920_stop, lcd);
}
