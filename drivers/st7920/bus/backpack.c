// SPDX-License-Identifier: GPL-2.0-only
/* A character LCD's 4-bit bus and its backlight, behind an I2C expander. */

#include <linux/backlight.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "bus.h"
#include "expander.h"

/*
 * The most bytes, each a state of the expander's pins, in one I2C message: enough for a row of 20
 * characters with a 1 MHz I2C clock.
 */
#define MAX_STATES	192

/*
 * The most data bytes in one I2C message if the I2C clock rate is unknown, as with a USB-to-I2C
 * bridge. Bridges do not report their length limits either, and the CP2112 takes only 61 bytes.
 */
#define BRIDGE_STATES	60

#define BYTE_CLOCKS	9

struct st7920_backpack {
	struct st7920_bus bus;
	struct i2c_client *client;
	const struct st7920_expander *expander;
	u32 pins[ST7920_PINS];
	bool active_low;
	u32 state_ns;		/* the least time from one state of the pins to the next */
	unsigned int room;

	/* The I2C bus's lock protects the members below, which the worker and backlight share. */
	bool lit;
	u8 state;		/* the last pin state that was queued */
	unsigned int count;
	int error;
	u8 buffer[1 + MAX_STATES];
};

static struct st7920_backpack *to_backpack(struct st7920_bus *bus)
{
	return container_of(bus, struct st7920_backpack, bus);
}

static u8 st7920_pin(const struct st7920_backpack *pack, unsigned int pin, bool level)
{
	return level << pack->pins[pin];
}

static void st7920_flush(struct st7920_backpack *pack)
{
	if (pack->count && !pack->error)
		pack->error = st7920_expander_write(pack->expander, pack->client, pack->buffer,
						    pack->count);
	pack->count = 0;
}

static void st7920_queue(struct st7920_backpack *pack, u8 state)
{
	state &= ~st7920_pin(pack, ST7920_PIN_LIGHT, true);
	pack->state = state | st7920_pin(pack, ST7920_PIN_LIGHT, pack->lit != pack->active_low);

	pack->buffer[++pack->count] = pack->state;
	if (pack->count == pack->room)
		st7920_flush(pack);
}

/* Send the bytes that are still queued for the expander, and unlock the I2C bus. */
static int st7920_finish(struct st7920_backpack *pack)
{
	int ret;

	st7920_flush(pack);
	ret = pack->error;
	pack->error = 0;
	i2c_unlock_bus(pack->client->adapter, I2C_LOCK_SEGMENT);

	return ret;
}

/* Data is latched as E falls, so it may change as E rises. RS has to settle before E rises. */
static void st7920_queue_nibble(struct st7920_backpack *pack, bool rs, u8 nibble)
{
	u8 state = st7920_pin(pack, ST7920_PIN_RS, rs);
	unsigned int i;

	for (i = 0; i < 4; i++)
		state |= st7920_pin(pack, ST7920_PIN_DB4 + i, nibble & BIT(i));

	if ((state ^ pack->state) & st7920_pin(pack, ST7920_PIN_RS, true))
		st7920_queue(pack, state);
	st7920_queue(pack, state | st7920_pin(pack, ST7920_PIN_E, true));
	st7920_queue(pack, state);
}

/* An I2C message cannot pause, so on a fast bus a delay is made by repeating the pin state. */
static void st7920_queue_delay(struct st7920_backpack *pack, u32 delay_ns)
{
	u32 ns;

	for (ns = 2 * pack->state_ns; ns < delay_ns; ns += pack->state_ns)
		st7920_queue(pack, pack->state);
}

static void st7920_take_bus(struct st7920_backpack *pack)
{
	ktime_t asked = ktime_get();

	i2c_lock_bus(pack->client->adapter, I2C_LOCK_SEGMENT);
	pack->bus.queued += ktime_sub(ktime_get(), asked);
}

static void st7920_begin_burst(struct st7920_backpack *pack)
{
	st7920_bus_wait(&pack->bus);
	st7920_take_bus(pack);
}

/*
 * Send the bytes queued for the expander, and start the delay that the LCD needs after them. Take
 * off the time that the next I2C message needs to reach the LCD: its address and two bytes.
 */
static int st7920_end_burst(struct st7920_backpack *pack)
{
	u32 delay_ns = pack->bus.command_ns, lead_ns = 3 * pack->state_ns;
	int ret = st7920_finish(pack);

	st7920_bus_delay(&pack->bus, delay_ns - min(delay_ns, lead_ns));

	return ret;
}

static int st7920_backpack_write(struct st7920_bus *bus, bool rs, const u8 *bytes, size_t len)
{
	struct st7920_backpack *pack = to_backpack(bus);

	st7920_begin_burst(pack);
	for (; len--; bytes++) {
		st7920_queue_nibble(pack, rs, *bytes >> 4);
		st7920_queue_nibble(pack, rs, *bytes);
		st7920_queue_delay(pack, len ? bus->data_ns : 0);
	}

	return st7920_end_burst(pack);
}

static int st7920_backpack_cycles(struct st7920_bus *bus, const u8 *values, size_t len)
{
	struct st7920_backpack *pack = to_backpack(bus);

	st7920_begin_burst(pack);
	for (; len--; values++) {
		st7920_queue_nibble(pack, false, *values >> 4);
		st7920_queue_delay(pack, len ? bus->command_ns : 0);
	}

	return st7920_end_burst(pack);
}

/* Take the LCD's lines low: a PCF8574 powers up all high, and a failed write can leave E high. */
static int st7920_backpack_prepare(struct st7920_bus *bus)
{
	struct st7920_backpack *pack = to_backpack(bus);
	u8 enable = st7920_pin(pack, ST7920_PIN_E, true);
	int state;

	st7920_take_bus(pack);
	state = st7920_expander_reset(pack->expander, pack->client);
	i2c_unlock_bus(pack->client->adapter, I2C_LOCK_SEGMENT);
	if (state < 0)
		return state;

	/* Lower E before the other lines, as RS and RW may not change while E is high. */
	st7920_begin_burst(pack);
	if (state & enable)
		st7920_queue(pack, state & ~enable);
	st7920_queue(pack, 0);

	return st7920_end_burst(pack);
}

static const struct st7920_bus_ops st7920_backpack_ops = {
	.write = st7920_backpack_write,
	.cycles = st7920_backpack_cycles,
	.prepare = st7920_backpack_prepare,
};

static int st7920_backlight_update(struct backlight_device *backlight)
{
	struct st7920_backpack *pack = bl_get_data(backlight);

	i2c_lock_bus(pack->client->adapter, I2C_LOCK_SEGMENT);
	pack->lit = backlight_get_brightness(backlight);
	st7920_queue(pack, pack->state);

	return st7920_finish(pack);
}

/* Tie this backlight to no display, or the kernel would turn it off when any framebuffer blanks. */
static bool st7920_backlight_controls(struct backlight_device *backlight, struct device *display)
{
	return false;
}

static const struct backlight_ops st7920_backlight_ops = {
	.update_status = st7920_backlight_update,
	.controls_device = st7920_backlight_controls,
};

static int st7920_backpack_add_backlight(struct st7920_backpack *pack, struct device *dev)
{
	const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.brightness = 1,
		.max_brightness = 1,
	};

	pack->lit = true;
	pack->active_low = device_property_read_bool(dev, "sitronix,backlight-active-low");
	if (!IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE))
		return 0;

	pack->bus.backlight = devm_backlight_device_register(dev, dev_name(dev), dev, pack,
							     &st7920_backlight_ops, &properties);

	return PTR_ERR_OR_ZERO(pack->bus.backlight);
}

static int st7920_backpack_read_pins(struct st7920_backpack *pack, struct device *dev)
{
	static const char name[] = "sitronix,pin-map";
	bool given = device_property_present(dev, name);
	unsigned int i;
	u8 used = 0;

	for (i = 0; i < ST7920_PINS; i++)
		pack->pins[i] = pack->expander->pins[i];

	if (!given || (device_property_count_u32(dev, name) == ST7920_PINS &&
		       !device_property_read_u32_array(dev, name, pack->pins, ST7920_PINS)))
		for (i = 0; i < ST7920_PINS; i++)
			used |= pack->pins[i] < 8 ? BIT(pack->pins[i]) : 0;

	if (hweight8(used) != ST7920_PINS)
		return dev_err_probe(dev, -EINVAL, "%s must be seven different bits from 0 to 7\n",
				     name);

	return 0;
}

/* Return the I2C clock in Hz, or 0 if the adapter does not report it. */
static u32 st7920_backpack_clock(struct i2c_client *client)
{
	struct i2c_adapter *root = client->adapter, *parent;
	u32 hz = 0;

	while ((parent = i2c_parent_is_i2c_adapter(root)))
		root = parent;

	if (device_property_read_u32(&root->dev, "clock-frequency", &hz) && root->dev.parent)
		device_property_read_u32(root->dev.parent, "clock-frequency", &hz);

	return hz ? clamp(hz, 1000, I2C_MAX_HIGH_SPEED_MODE_FREQ) : 0;
}

struct st7920_bus *st7920_backpack_create(struct i2c_client *client,
					  const struct st7920_expander *expander,
					  struct st7920_delays delays)
{
	u32 hz = st7920_backpack_clock(client);
	struct device *dev = &client->dev;
	struct st7920_backpack *pack;
	int ret;

	pack = st7920_bus_alloc(dev, sizeof(*pack));
	if (!pack)
		return ERR_PTR(-ENOMEM);

	pack->client = client;
	pack->expander = expander;

	/* Assume that an I2C bus of unknown speed runs at the fastest usual rate. */
	pack->state_ns = BYTE_CLOCKS * (NSEC_PER_SEC / (hz ?: I2C_MAX_FAST_MODE_PLUS_FREQ));
	pack->room = min(st7920_expander_room(expander, client), hz ? MAX_STATES : BRIDGE_STATES);
	if (!pack->room)
		return dev_err_ptr_probe(dev, -EOPNOTSUPP, "this adapter cannot drive a %s\n",
					 expander->name);

	pack->bus.name = expander->name;
	pack->bus.four_bit = true;

	ret = st7920_bus_init(&pack->bus, dev, &st7920_backpack_ops, delays);
	if (ret)
		return ERR_PTR(ret);

	ret = st7920_backpack_read_pins(pack, dev);
	if (ret)
		return ERR_PTR(ret);

	ret = st7920_backpack_add_backlight(pack, dev);
	if (ret)
		return ERR_PTR(ret);

	return &pack->bus;
}
