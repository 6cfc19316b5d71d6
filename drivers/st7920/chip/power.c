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

static int st7920_level_to_hold(const struct backlight_properties *props, struct st7920_light light)
{
	int level = props->brightness;

	if (light.has_percent)
		level = max(DIV_ROUND_CLOSEST(light.percent * props->max_brightness, 100),
			    !!light.percent);
	if (light.never_dark && !level)
		level = props->brightness ?: props->max_brightness;

	return level;
}

/*
 * During a hold, this changes the properties of another driver's device for a moment, because no
 * backlight API sets a level without changing the user's. backlight_device_set_brightness() sends
 * a uevent, and changes the level that the user reads and that systemd-backlight saves.
 *
 * It is safe because the backlight core takes ops_lock to change the level or the power,
 * and the properties are restored before that lock is released. So no setting is lost.
 */
static int st7920_power_apply(struct st7920_power *power, bool lit, struct st7920_light light)
{
	struct backlight_device *backlight = power->backlight;
	struct backlight_properties *props = &backlight->props;
	int own_level, blank, ret;

	guard(mutex)(&backlight->ops_lock);

	own_level = props->brightness;
	WRITE_ONCE(power->own_level, own_level);
	WRITE_ONCE(power->held_level, light.held ? st7920_level_to_hold(props, light) : -1);
	if (light.held)
		props->brightness = power->held_level;

	if (!lit && !light.held) {
		ret = backlight_disable(backlight);
	} else if (power->lit <= 0) {
		ret = backlight_enable(backlight);
	} else {
		/* The user may have turned it off with bl_power, which is to come back too. */
		blank = props->power;
		props->power = light.held ? BACKLIGHT_POWER_ON : blank;
		ret = backlight_update_status(backlight);
		props->power = blank;
	}
	props->brightness = own_level;

	return ret;
}

int st7920_power_backlight(struct st7920_power *power, bool lit, struct st7920_light light)
{
	const struct backlight_device *backlight = power->backlight;
	int ret = 0;

	if (!backlight)
		return 0;

	/* Light the backlight again if blanking any fbdev turned it off: text may be showing. */
	if ((lit || light.held) && backlight->props.state & BL_CORE_FBBLANK)
		power->lit = -1;

	/* During a hold it is on whatever shows, and a level that the user has set since stays. */
	if (light.held && power->lit >= 0 && light.changes == power->changes &&
	    backlight->props.power == BACKLIGHT_POWER_ON)
		power->lit = lit;

	if (power->lit != lit || power->changes != light.changes)
		ret = st7920_power_apply(power, lit, light);
	power->lit = ret ? -1 : lit;
	power->changes = light.changes;

	return ret;
}

int st7920_power_held_level(const struct st7920_power *power)
{
	int level, held_level = READ_ONCE(power->held_level);

	if (held_level < 0)
		return -1;

	level = READ_ONCE(power->backlight->props.brightness);

	return level == READ_ONCE(power->own_level) ? held_level : level;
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

	/* Leave the backlight off by bl_power alone, so that userspace can turn it on again. */
	if (power->backlight) {
		guard(mutex)(&power->backlight->ops_lock);

		power->backlight->props.state &= ~BL_CORE_FBBLANK;
	}

	if (!IS_ERR_OR_NULL(power->reset))
		gpiod_put(power->reset);
	regulator_put(power->vdd);
}

int st7920_power_init(struct st7920_power *power, struct st7920_bus *bus)
{
	struct device *dev = bus->dev;
	int ret;

	power->lit = -1;
	power->held_level = -1;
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
