// SPDX-License-Identifier: GPL-2.0-only
/* The GPIOs of a parallel bus, and one cycle of E on them. */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/property.h>

#include "../compat.h"
#include "lines.h"
#include "tick.h"

/*
 * The times to wait before, after and during a pulse of E (enable). The slowest data sheets ask for
 * 160 ns of set-up, 25 ns of hold and a pulse of 320 ns.
 */
#define SETUP_NS	150	/* data is latched as E falls, so the pulse adds to this */
#define HOLD_NS		150
#define PULSE_NS	450
#define CYCLE_NS	2000

static int st7920_lines_set(const struct st7920_lines *lines, struct gpio_desc *line, int value)
{
	return st7920_set_line(line, value, lines->can_sleep);
}

/* Flush the last GPIO write, and return a time by which it has surely reached its pin. */
static ktime_t st7920_lines_flush(const struct st7920_lines *lines)
{
	if (lines->posted)
		gpiod_get_value(lines->rs);

	return ktime_add_ns(ktime_get(), lines->tick_ns);
}

/* Busy-wait until @when, and return the last reading of the clock. */
static ktime_t st7920_spin_until(const struct st7920_lines *lines, ktime_t when)
{
	ktime_t now;

	while (ktime_before(now = ktime_get(), when)) {
		/* If the clock counts jiffies, polling it takes milliseconds: use a fixed delay. */
		if (lines->tick_ns >= NSEC_PER_MSEC) {
			ndelay(CYCLE_NS);
			break;
		}
		cpu_relax();
	}

	return now;
}

/* Wait for the hold time after E has fallen, and return the last reading of the clock. */
static ktime_t st7920_lines_hold(const struct st7920_lines *lines)
{
	return st7920_spin_until(lines, ktime_add_ns(lines->fell, HOLD_NS));
}

static int st7920_lines_changed(struct st7920_lines *lines, int ret)
{
	lines->next_rise = max(lines->next_rise, ktime_add_ns(st7920_lines_flush(lines), SETUP_NS));

	return ret;
}

int st7920_lines_set_rs(struct st7920_lines *lines, bool rs)
{
	/* Read the clock's resolution for each burst, as the clock source may have changed. */
	lines->tick_ns = st7920_tick_ns();
	st7920_lines_hold(lines);

	return st7920_lines_changed(lines, st7920_lines_set(lines, lines->rs, rs));
}

/*
 * Put @value on the data lines, and raise @enable if there is one. @value is as on DB0-DB7, so a
 * 4-bit bus gets its upper half. gpiolib is slow, so one call sets only the lines that change.
 */
static int st7920_lines_put(struct st7920_lines *lines, u8 value, struct gpio_desc *enable)
{
	unsigned int i, count = 0, total = lines->data->ndescs;
	unsigned long differ, levels = 0;
	struct gpio_desc *changed[8 + 1];
	int ret;

	value >>= 8 - total;
	differ = lines->shown < 0 ? BIT(total) - 1 : lines->shown ^ value;
	if (!differ)
		return enable ? st7920_lines_set(lines, enable, 1) : 0;

	for_each_set_bit(i, &differ, 8) {
		levels |= (value >> i & 1) << count;
		changed[count++] = lines->data->desc[i];
	}
	if (enable) {
		levels |= BIT(count);
		changed[count++] = enable;
	}

	if (lines->can_sleep)
		ret = gpiod_set_array_value_cansleep(count, changed, NULL, &levels);
	else
		ret = gpiod_set_array_value(count, changed, NULL, &levels);
	lines->shown = ret ? ret : value;

	return ret;
}

void st7920_lines_park(struct st7920_lines *lines)
{
	st7920_lines_set_rs(lines, 0);
	st7920_lines_put(lines, 0, NULL);
}

/* Wait until E, which has just been raised, has been high for @ns, and at least until @ready. */
static void st7920_lines_pulse(struct st7920_lines *lines, u32 ns, ktime_t ready)
{
	ktime_t rose = st7920_lines_flush(lines);

	lines->next_rise = ktime_add_ns(rose, CYCLE_NS);
	lines->pulsed = ktime_add_ns(rose, ns);
	st7920_spin_until(lines, max(ready, lines->pulsed));
}

static int st7920_lines_drop(struct st7920_lines *lines, unsigned int chip)
{
	int ret = st7920_lines_set(lines, lines->enable->desc[chip], 0);

	lines->fell = st7920_lines_flush(lines);

	return ret;
}

int st7920_lines_strobe(struct st7920_lines *lines, unsigned int chip, u8 value, ktime_t ready)
{
	u32 pulse_ns = SETUP_NS + PULSE_NS;
	int ret = 0;

	/* If it is too early to raise E, use the wait to put the data on the lines. */
	if (ktime_before(st7920_lines_hold(lines), lines->next_rise)) {
		ret = st7920_lines_changed(lines, st7920_lines_put(lines, value, NULL));
		st7920_spin_until(lines, lines->next_rise);
		pulse_ns = PULSE_NS;
	}

	if (!ret)
		ret = st7920_lines_put(lines, value, lines->enable->desc[chip]);
	st7920_lines_pulse(lines, pulse_ns, ready);
	if (ret)
		return ret;

	return st7920_lines_drop(lines, chip);
}

int st7920_lines_sample(struct st7920_lines *lines, unsigned int chip)
{
	struct gpio_descs *data = lines->data;
	unsigned long bits = 0;
	int ret, drop_ret;

	st7920_spin_until(lines, lines->next_rise);
	ret = st7920_lines_set(lines, lines->enable->desc[chip], 1);
	st7920_lines_pulse(lines, PULSE_NS, 0);

	if (!ret)
		ret = gpiod_get_array_value_cansleep(data->ndescs, data->desc, data->info, &bits);

	/* Take E low even after an error. */
	drop_ret = st7920_lines_drop(lines, chip);
	if (drop_ret)
		return drop_ret;
	if (ret)
		return ret;

	return (int)bits << (8 - data->ndescs);
}

int st7920_lines_turn(struct st7920_lines *lines, bool reading)
{
	unsigned int i;
	int ret;

	st7920_lines_hold(lines);
	lines->shown = -1;
	ret = reading ? 0 : st7920_lines_set(lines, lines->rw, 0);
	for (i = 0; !ret && i < lines->data->ndescs; i++)
		ret = reading ? gpiod_direction_input(lines->data->desc[i]) :
				gpiod_direction_output(lines->data->desc[i], 0);
	if (!ret && reading)
		ret = st7920_lines_set(lines, lines->rw, 1);

	return st7920_lines_changed(lines, ret);
}

int st7920_lines_disable(struct st7920_lines *lines)
{
	unsigned int chip;
	int ret = 0;

	for (chip = 0; !ret && chip < lines->enable->ndescs; chip++)
		ret = st7920_lines_drop(lines, chip);

	return ret;
}

static bool st7920_any_can_sleep(const struct gpio_descs *array)
{
	unsigned int i;

	for (i = 0; i < array->ndescs; i++)
		if (gpiod_cansleep(array->desc[i]))
			return true;

	return false;
}

int st7920_lines_get(struct st7920_lines *lines, struct device *dev, bool readable)
{
	int count = gpiod_count(dev, "data");
	struct device *host;

	if (count != 4 && count != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 4 or 8 lines\n");

	count = gpiod_count(dev, "enable");
	if (count != 1 && count != 2)
		return dev_err_probe(dev, -EINVAL, "enable-gpios needs one or two lines\n");

	/* Claim E and RW first, set low, so that the chip neither latches nor drives data. */
	lines->enable = devm_gpiod_get_array(dev, "enable", GPIOD_OUT_LOW);
	if (IS_ERR(lines->enable))
		return dev_err_probe(dev, PTR_ERR(lines->enable),
				     "enable-gpios needs free lines\n");

	lines->rw = devm_gpiod_get_optional(dev, "rw", GPIOD_OUT_LOW);
	if (IS_ERR(lines->rw))
		return dev_err_probe(dev, PTR_ERR(lines->rw), "rw-gpios needs a free line\n");
	if (readable && !lines->rw)
		return dev_err_probe(dev, -EINVAL, "sitronix,busy-flag needs rw-gpios\n");

	lines->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(lines->rs))
		return dev_err_probe(dev, PTR_ERR(lines->rs), "rs-gpios needs a free line\n");

	lines->data = devm_gpiod_get_array(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(lines->data))
		return dev_err_probe(dev, PTR_ERR(lines->data), "data-gpios needs free lines\n");

	lines->shown = -1;
	lines->can_sleep = st7920_any_can_sleep(lines->data) ||
			   st7920_any_can_sleep(lines->enable) || gpiod_cansleep(lines->rs) ||
			   (lines->rw && gpiod_cansleep(lines->rw));

	/* Detect a Raspberry Pi 5, whose GPIO writes cross PCIe and need a read to flush them. */
	host = gpio_device_to_device(gpiod_to_gpio_device(lines->rs));
	lines->posted = device_is_compatible(host, "raspberrypi,rp1-gpio");

	return 0;
}
