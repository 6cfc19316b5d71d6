// SPDX-License-Identifier: GPL-2.0-only
/* The 4-bit and 8-bit parallel interface of both controllers, on GPIOs. */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/property.h>

#include "../compat.h"
#include "bus.h"

/*
 * The slowest data sheets ask for 160 ns of set-up, 25 ns of hold and a pulse
 * of 320 ns. The rest allows for ndelay() on a coarse timer.
 */
#define SETUP_NS	150	/* data is latched as E falls, so it has the pulse too */
#define HOLD_NS		150
#define PULSE_NS	450
#define CYCLE_NS	2000

#define BUSY_TIMEOUT_US	10000
#define BUSY_POLL_NS	20000

struct st7920_parallel {
	struct st7920_bus bus;
	struct gpio_descs *data;	/* DB0-DB7, or DB4-DB7 */
	struct gpio_desc *rs;
	struct gpio_desc *rw;		/* NULL if it is tied low */
	struct gpio_desc *enable;
	ktime_t next_cycle;		/* when E may rise again */
	bool posted;			/* writes to the lines can be delayed, until one is read */
	bool turned;			/* a failed read may have left the lines turned round */
};

static struct st7920_parallel *to_parallel(struct st7920_bus *bus)
{
	return container_of(bus, struct st7920_parallel, bus);
}

static int st7920_set_data(struct st7920_parallel *par, unsigned long value)
{
	return gpiod_set_array_value_cansleep(par->data->ndescs, par->data->desc, par->data->info,
					      &value);
}

static u8 st7920_uncross(const struct st7920_bus *bus, u8 value)
{
	return hweight8(value & bus->crossed) == 1 ? value ^ bus->crossed : value;
}

/* Time counts only from when a write has reached its pin. */
static void st7920_flush(struct st7920_parallel *par)
{
	if (par->posted)
		gpiod_get_value_cansleep(par->enable);
}

static int st7920_raise_enable(struct st7920_parallel *par)
{
	int ret;

	st7920_flush(par);
	ndelay(SETUP_NS);
	while (ktime_before(ktime_get(), par->next_cycle))
		cpu_relax();

	ret = st7920_set_line(par->enable, 1);
	st7920_flush(par);
	par->next_cycle = ktime_add_ns(ktime_get(), CYCLE_NS);
	ndelay(PULSE_NS);

	return ret;
}

static int st7920_drop_enable(struct st7920_parallel *par)
{
	int ret = st7920_set_line(par->enable, 0);

	st7920_flush(par);
	ndelay(HOLD_NS);

	return ret;
}

/* @value is as on DB0-DB7, so a 4-bit bus gets its upper half. */
static int st7920_present(struct st7920_parallel *par, u8 value)
{
	value = st7920_uncross(&par->bus, value);

	return st7920_set_data(par, par->bus.four_bit ? value >> 4 : value);
}

static int st7920_strobe(struct st7920_parallel *par)
{
	return st7920_raise_enable(par) ?: st7920_drop_enable(par);
}

/* The lines are set first, so that this costs no time while the chip is still busy. */
static int st7920_put(struct st7920_parallel *par, u8 value)
{
	int ret = st7920_present(par, value);

	st7920_bus_wait(&par->bus);

	return ret ?: st7920_strobe(par);
}

static int st7920_get(struct st7920_parallel *par)
{
	unsigned long value = 0;
	int ret;

	ret = st7920_raise_enable(par) ?:
	      gpiod_get_array_value_cansleep(par->data->ndescs, par->data->desc, par->data->info,
					     &value);
	ret = st7920_drop_enable(par) ?: ret;

	return ret ?: st7920_uncross(&par->bus, par->bus.four_bit ? value << 4 : value);
}

/* Whichever way the bus turns, one side lets go of the data lines before the other drives. */
static int st7920_turn(struct st7920_parallel *par, bool reading)
{
	int ret = reading ? 0 : st7920_set_line(par->rw, 0);
	unsigned int i;

	for (i = 0; !ret && i < par->data->ndescs; i++)
		ret = reading ? gpiod_direction_input(par->data->desc[i]) :
				gpiod_direction_output(par->data->desc[i], 0);

	return ret ?: reading ? st7920_set_line(par->rw, 1) : 0;
}

static int st7920_get_byte(struct st7920_parallel *par, bool rs)
{
	int value, low;

	value = st7920_set_line(par->rs, rs) ?: st7920_turn(par, true) ?: st7920_get(par);
	if (value >= 0 && par->bus.four_bit) {
		low = st7920_get(par);
		value = low < 0 ? low : value | low >> 4;
	}

	value = st7920_turn(par, false) ?: value;
	par->turned = value < 0;

	return value;
}

/* Waits for the busy flag, where that is in use, and then puts RS back at @rs. */
static int st7920_poll(struct st7920_parallel *par, bool rs)
{
	ktime_t deadline;
	int status;

	if (!par->bus.poll)
		return 0;

	st7920_bus_wait(&par->bus);
	deadline = ktime_add_us(ktime_get(), BUSY_TIMEOUT_US);
	for (;;) {
		bool late = ktime_after(ktime_get(), deadline);

		status = st7920_get_byte(par, false);
		if (status < 0)
			return status;
		if (!(status & ST7920_BUSY_FLAG))
			break;

		if (late) {
			if (!par->bus.stuck)
				dev_warn(par->bus.dev,
					 "the busy flag does not clear; using delays\n");
			par->bus.stuck = true;
			par->bus.poll = false;
			break;
		}

		st7920_bus_hold(&par->bus, BUSY_POLL_NS);
		st7920_bus_wait(&par->bus);
	}

	return st7920_set_line(par->rs, rs);
}

static int st7920_begin_write(struct st7920_parallel *par, bool rs)
{
	int ret = par->turned ? st7920_drop_enable(par) ?: st7920_turn(par, false) : 0;

	par->turned = ret;

	return ret ?: st7920_set_line(par->rs, rs);
}

static int st7920_parallel_write(struct st7920_bus *bus, bool rs, const u8 *bytes, size_t len)
{
	struct st7920_parallel *par = to_parallel(bus);
	int ret = st7920_begin_write(par, rs);

	for (; !ret && len; bytes++, len--) {
		ret = st7920_poll(par, rs) ?: st7920_put(par, *bytes);
		if (!ret && bus->four_bit)
			ret = st7920_present(par, *bytes << 4) ?: st7920_strobe(par);

		st7920_bus_hold(bus, len > 1 ? bus->data_ns : bus->command_ns);
	}

	return ret;
}

static int st7920_parallel_read(struct st7920_bus *bus, bool rs)
{
	struct st7920_parallel *par = to_parallel(bus);
	int ret;

	st7920_bus_wait(bus);
	ret = st7920_poll(par, rs) ?: st7920_get_byte(par, rs);
	st7920_bus_hold(bus, bus->command_ns);

	return ret;
}

static int st7920_parallel_cycle(struct st7920_bus *bus, u8 value)
{
	struct st7920_parallel *par = to_parallel(bus);
	int ret = st7920_begin_write(par, false) ?: st7920_put(par, value);

	st7920_bus_hold(bus, bus->command_ns);

	return ret;
}

static void st7920_parallel_park(struct st7920_bus *bus)
{
	struct st7920_parallel *par = to_parallel(bus);

	st7920_set_data(par, 0);
	st7920_set_line(par->rs, 0);
}

static const struct st7920_bus_ops st7920_write_only_ops = {
	.write = st7920_parallel_write,
	.cycle = st7920_parallel_cycle,
	.park = st7920_parallel_park,
};

static const struct st7920_bus_ops st7920_read_write_ops = {
	.write = st7920_parallel_write,
	.cycle = st7920_parallel_cycle,
	.read = st7920_parallel_read,
	.park = st7920_parallel_park,
};

static int st7920_parallel_get_lines(struct st7920_parallel *par, bool readable)
{
	struct device *dev = par->bus.dev;
	int count = gpiod_count(dev, "data");

	if (count != 4 && count != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 4 or 8 lines\n");

	/* E and RW first: with both low, the chip neither latches nor drives. */
	par->enable = devm_gpiod_get(dev, "enable", GPIOD_OUT_LOW);
	if (IS_ERR(par->enable))
		return dev_err_probe(dev, PTR_ERR(par->enable), "enable-gpios needs a free line\n");

	par->rw = devm_gpiod_get_optional(dev, "rw", GPIOD_OUT_LOW);
	if (IS_ERR(par->rw))
		return dev_err_probe(dev, PTR_ERR(par->rw), "rw-gpios needs a free line\n");
	if (readable && !par->rw)
		return dev_err_probe(dev, -EINVAL, "sitronix,busy-flag needs rw-gpios\n");

	par->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(par->rs))
		return dev_err_probe(dev, PTR_ERR(par->rs), "rs-gpios needs a free line\n");

	par->data = devm_gpiod_get_array(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(par->data))
		return dev_err_probe(dev, PTR_ERR(par->data), "data-gpios needs free lines\n");

	return 0;
}

struct st7920_bus *st7920_parallel_create(struct device *dev, struct st7920_delays delays)
{
	bool readable = device_property_read_bool(dev, "sitronix,busy-flag");
	struct st7920_parallel *par;
	int ret;

	par = devm_kzalloc(dev, sizeof(*par), GFP_KERNEL);
	if (!par)
		return ERR_PTR(-ENOMEM);

	par->bus.ops = readable ? &st7920_read_write_ops : &st7920_write_only_ops;
	par->bus.dev = dev;

	ret = st7920_bus_read_delays(&par->bus, delays) ?: st7920_parallel_get_lines(par, readable);
	if (ret)
		return ERR_PTR(ret);

	/* A Raspberry Pi 5 has its GPIOs behind PCIe. */
	par->posted = device_is_compatible(gpio_device_to_device(gpiod_to_gpio_device(par->enable)),
					   "raspberrypi,rp1-gpio");
	par->bus.four_bit = par->data->ndescs == 4;
	par->bus.name = par->bus.four_bit ? "4-bit" : "8-bit";

	return &par->bus;
}
