// SPDX-License-Identifier: GPL-2.0-only
/* Switches a panel's power supply, reset line and backlight. */

#include <linux/backlight.h>
#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/regulator/consumer.h>

#include "../bus/bus.h"
#include "instructions.h"
#include "power.h"

/*
 * With @force_light, light the backlight whatever the user has set; without,
 * apply the user's settings again.
 *
 * This changes the properties of another driver's device for a moment, because no backlight
 * API lights a backlight without changing the user's level. backlight_enable() leaves level 0
 * dark. backlight_device_set_brightness() sends a uevent, and changes the level that the user
 * reads, that systemd-backlight saves, and that a program may set while a message shows.
 *
 * It is safe because the backlight core takes ops_lock to change the level or the power,
 * and the properties are restored before that lock is released. So no setting is lost.
 */
static int st7920_power_override(struct backlight_device *backlight, bool force_light)
{
	struct backlight_properties *props = &backlight->props;
	int brightness, blank, ret;

	guard(mutex)(&backlight->ops_lock);

	brightness = props->brightness;
	blank = props->power;
	if (force_light) {
		props->brightness = brightness ?: props->max_brightness;
		props->power = 0;
	}
	ret = backlight_update_status(backlight);
	props->brightness = brightness;
	props->power = blank;

	return ret;
}

int st7920_power_backlight(struct st7920_power *power, bool lit, bool force_light)
{
	int ret = 0;

	/* Light the backlight again if blanking any fbdev turned it off: text may be showing. */
	if (lit && power->backlight && (power->backlight->props.state & BL_CORE_FBBLANK))
		power->lit = false;

	if (power->lit == lit && power->force_light == force_light)
		return 0;

	if (power->lit != lit)
		ret = lit ? backlight_enable(power->backlight) :
			    backlight_disable(power->backlight);
	if (!ret && power->backlight && (force_light || power->force_light))
		ret = st7920_power_override(power->backlight, force_light);
	power->lit = ret ? -1 : lit;
	power->force_light = force_light;

	return ret;
}

int st7920_power_on(struct st7920_power *power, struct st7920_bus *bus)
{
	int ret;

	ret = power->vdd ? regulator_enable(power->vdd) : 0;
	if (ret)
		return ret;

	/* Wait for the supply to settle, and only then release the reset line. */
	if (power->reset) {
		fsleep(POWER_UP_US);
		gpiod_set_value_cansleep(power->reset, 0);
	}
	st7920_bus_delay(bus, POWER_UP_US * NSEC_PER_USEC);

	return 0;
}

void st7920_power_off(struct st7920_power *power, struct st7920_bus *bus)
{
	if (bus->ops->park)
		bus->ops->park(bus);

	/* Assert reset and wait out a full pulse, as the GPIO may be freed next. */
	gpiod_set_value_cansleep(power->reset, 1);
	fsleep(RESET_US);

	if (power->vdd)
		regulator_disable(power->vdd);
}

/*
 * Free nothing at shutdown: a freed GPIO floats, which could wipe the text that is to stay on the
 * display after the halt.
 */
static void st7920_power_release(void *data)
{
	struct st7920_power *power = data;

	if (st7920_going_down())
		return;

	if (!IS_ERR_OR_NULL(power->reset))
		gpiod_put(power->reset);
	regulator_put(power->vdd);
}

int st7920_power_init(struct st7920_power *power, struct st7920_bus *bus)
{
	struct device *dev = bus->dev;
	int ret;

	power->lit = -1;
	power->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(power->backlight))
		return dev_err_probe(dev, PTR_ERR(power->backlight), "cannot get the backlight\n");
	if (!power->backlight)
		power->backlight = bus->backlight;

	ret = devm_add_action(dev, st7920_power_release, power);
	if (ret)
		return ret;

	power->vdd = regulator_get_optional(dev, "vdd");
	if (PTR_ERR_OR_ZERO(power->vdd) == -ENODEV)
		power->vdd = NULL;
	if (IS_ERR(power->vdd))
		return dev_err_probe(dev, PTR_ERR(power->vdd), "cannot get vdd-supply\n");

	power->reset = gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(power->reset))
		return dev_err_probe(dev, PTR_ERR(power->reset), "reset-gpios needs a free line\n");

	return 0;
}
