// SPDX-License-Identifier: GPL-2.0-only
/* The ST7920's serial interface, on an SPI controller. */

#include <linux/acpi.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "bus.h"

#define SYNC		0xf8
#define SYNC_RS		BIT(1)

#define BYTE_BITS	16	/* each nibble is followed by four zeros */
#define SYNC_BITS	8

/* The size of a Raspberry Pi 5's SPI FIFO. A longer transfer costs the time to set up DMA. */
#define FIFO_BYTES	64
#define MAX_STRETCH_NS	100000

#define USUAL_HZ	600000U
#define MAX_HZ		2500000
#define CS_NS		200	/* CS set-up and hold: 60 ns, plus a margin for coarse timers */
#define DATA_DELAY_US	20

struct st7920_serial {
	struct st7920_bus bus;
	u32 speed_hz;	/* an SPI clock slow enough to keep the delay between data bytes */
	u32 lead_ns;	/* the least time from the start of a burst to the end of its first byte */
	bool unclocked;	/* the SPI controller may ignore @speed_hz */
	bool bytewise;	/* the clock cannot keep the data delay, so each byte is a burst */
	bool obeys;	/* the SPI controller reports each transfer's clock, so it can set it */
	u8 *wire;	/* one burst, in an allocation of its own for the sake of DMA */
};

/*
 * Slow down the clock of @sync, the first byte of a burst, so that sending it uses up the delay
 * still due after the previous burst. That saves sleeping and waking up.
 */
static void st7920_serial_stretch(struct st7920_serial *serial, struct spi_transfer *sync)
{
	s64 ns = ktime_sub(serial->bus.ready, ktime_get());
	u32 hz;

	if (!serial->obeys || ns <= 0 || ns > MAX_STRETCH_NS)
		return;

	hz = NSEC_PER_SEC / (NSEC_PER_SEC / sync->speed_hz + DIV_ROUND_UP((u32)ns, SYNC_BITS));
	if (hz < to_spi_device(serial->bus.dev)->controller->min_speed_hz)
		return;

	sync->speed_hz = hz;
	serial->bus.ready = 0;
}

static int st7920_serial_burst(struct st7920_serial *serial, bool rs, const u8 *bytes, size_t len,
			       u32 delay_ns)
{
	struct spi_transfer transfers[] = {
		{ .tx_buf = serial->wire, .len = 1 + 2 * len, .speed_hz = serial->speed_hz },
		{ .tx_buf = serial->wire + 1, .len = 2 * len, .speed_hz = serial->speed_hz },
	};
	bool split = transfers->len > FIFO_BYTES;
	u8 *wire = serial->wire;
	int ret;

	*wire++ = rs ? SYNC | SYNC_RS : SYNC;
	while (len--) {
		*wire++ = *bytes & 0xf0;
		*wire++ = *bytes++ << 4;
	}

	/* A 32-byte burst overflows the SPI FIFO by one byte, so send its sync byte separately. */
	if (split) {
		transfers->len = 1;
		st7920_serial_stretch(serial, transfers);
	}

	st7920_bus_wait(&serial->bus);
	ret = spi_sync_transfer(to_spi_device(serial->bus.dev), transfers, 1 + split);
	serial->obeys = transfers->effective_speed_hz;

	/* Shorten the delay, as the chip can shift in the next byte while it executes this one. */
	st7920_bus_delay(&serial->bus, delay_ns - serial->lead_ns);

	return ret;
}

static int st7920_serial_write(struct st7920_bus *bus, bool rs, const u8 *bytes, size_t len)
{
	struct st7920_serial *serial = container_of(bus, struct st7920_serial, bus);
	int ret;

	for (; serial->bytewise && len > 1; len--) {
		ret = st7920_serial_burst(serial, rs, bytes++, 1, bus->data_ns);
		if (ret)
			return ret;
	}

	return st7920_serial_burst(serial, rs, bytes, len, bus->command_ns);
}

/*
 * Choose an SPI clock so slow that sending a byte lasts as long as the delay due between data
 * bytes, because the SPI controller may leave no gap between them.
 */
static void st7920_serial_pace(struct st7920_bus *bus)
{
	struct st7920_serial *serial = container_of(bus, struct st7920_serial, bus);
	const struct spi_device *spi = to_spi_device(bus->dev);
	u32 bit_ns, hz = BYTE_BITS * USEC_PER_SEC / bus->delays.data;

	if (!serial->unclocked)
		serial->speed_hz = clamp(hz, spi->controller->min_speed_hz, spi->max_speed_hz);

	serial->bytewise = serial->unclocked || serial->speed_hz > hz;
	serial->lead_ns = 0;
	if (serial->bytewise)
		return;

	bit_ns = NSEC_PER_SEC / serial->speed_hz;
	serial->lead_ns = (SYNC_BITS + BYTE_BITS) * bit_ns;
	bus->data_ns = BYTE_BITS * bit_ns;
	bus->command_ns = max(bus->command_ns, serial->lead_ns);
}

static const struct st7920_bus_ops st7920_serial_ops = {
	.write = st7920_serial_write,
	.pace = st7920_serial_pace,
};

/* Return the GPIO that decides the polarity of the chip select, or NULL if the SPI mode does. */
static struct gpio_desc *st7920_serial_cs_line(struct spi_device *spi)
{
	return is_acpi_device_node(dev_fwnode(&spi->dev)) ? NULL : spi_get_csgpiod(spi, 0);
}

static void st7920_serial_invert_cs(void *data)
{
	struct spi_device *spi = data;
	struct gpio_desc *line = st7920_serial_cs_line(spi);

	if (line)
		gpiod_toggle_active_low(line);
	else
		spi->mode ^= SPI_CS_HIGH;
}

static void st7920_serial_restore_cs(void *spi)
{
	st7920_serial_invert_cs(spi);
	spi_setup(spi);
}

/* Make the chip select active high, until the panel is unbound. */
static int st7920_serial_raise_cs(struct st7920_bus *bus, struct spi_device *spi)
{
	struct gpio_desc *line = st7920_serial_cs_line(spi);

	if (line ? !gpiod_is_active_low(line) : spi->mode & SPI_CS_HIGH)
		return 0;

	if (!line && !(spi->controller->mode_bits & SPI_CS_HIGH)) {
		dev_warn(&spi->dev, "no active-high chip select here: tie the panel's CS high\n");
		return 0;
	}

	st7920_serial_invert_cs(spi);
	bus->cs_inverted = true;

	return devm_add_action_or_reset(&spi->dev, st7920_serial_restore_cs, spi);
}

/* Set the SPI mode and the chip select that a device tree would have asked for. */
static int st7920_serial_adopt(struct st7920_bus *bus, struct spi_device *spi)
{
	/* Reset the SPI mode and word size, which spidev leaves as its last user has set them. */
	spi->mode &= ~(SPI_MODE_X_MASK | SPI_LSB_FIRST);
	spi->bits_per_word = 8;

	return st7920_serial_raise_cs(bus, spi);
}

/*
 * Make the chip select agree with the device tree. An SPI controller claims its GPIOs only once, so
 * an overlay that comes at run time changes neither the pin nor its polarity.
 */
static int st7920_serial_follow_node(struct st7920_bus *bus, struct spi_device *spi)
{
	struct gpio_desc *named;

	/*
	 * Look for "spi-cs-high" itself, not at spi->mode: with a GPIO chip select, some kernels
	 * set SPI_CS_HIGH without being asked.
	 */
	if (!device_property_present(&spi->dev, "spi-cs-high")) {
		dev_warn(&spi->dev,
			 "no spi-cs-high: the panel stays blank unless its CS is tied high\n");
		return 0;
	}

	if (!st7920_serial_cs_line(spi))
		return 0;

	/* If the GPIO that cs-gpios names is free, the controller has claimed another. */
	named = gpiod_get_index(&spi->controller->dev, "cs", spi_get_chipselect(spi, 0),
				GPIOD_ASIS);
	if (!IS_ERR(named)) {
		gpiod_put(named);
		return dev_err_probe(&spi->dev, -EBUSY,
				     "cs-gpios cannot change while SPI is on: load the overlay at boot\n");
	}

	return st7920_serial_raise_cs(bus, spi);
}

struct st7920_bus *st7920_serial_create(struct spi_device *spi, bool described,
					struct st7920_delays delays)
{
	struct spi_delay cs_delay = { .value = CS_NS, .unit = SPI_DELAY_UNIT_NSECS };
	struct device *dev = &spi->dev;
	struct st7920_serial *serial;
	int ret;

	if (!described && spi->controller->min_speed_hz > MAX_HZ)
		return dev_err_ptr_probe(dev, -EINVAL,
					 "this SPI controller cannot go down to %u Hz\n", MAX_HZ);

	if (described && (spi->max_speed_hz < 1000 || spi->max_speed_hz > MAX_HZ))
		return dev_err_ptr_probe(dev, -EINVAL,
					 "spi-max-frequency must be from 1000 to %u\n", MAX_HZ);

	if (described && spi->max_speed_hz < spi->controller->min_speed_hz)
		return dev_err_ptr_probe(dev, -EINVAL,
					 "spi-max-frequency must be %u or more on this controller\n",
					 spi->controller->min_speed_hz);

	if (device_property_present(dev, "sitronix,busy-flag"))
		return dev_err_ptr_probe(dev, -EINVAL, "sitronix,busy-flag needs a parallel bus\n");

	serial = st7920_bus_alloc(dev, sizeof(*serial));
	if (!serial)
		return ERR_PTR(-ENOMEM);

	serial->wire = st7920_bus_alloc(dev, 1 + 2 * ST7920_MAX_BURST);
	if (!serial->wire)
		return ERR_PTR(-ENOMEM);

	serial->unclocked = !described ||
			    device_is_compatible(spi->controller->dev.parent, "spi-gpio");
	if (!described)
		serial->speed_hz = max(min_not_zero(spi->max_speed_hz, USUAL_HZ),
				       spi->controller->min_speed_hz);
	serial->bus.name = "serial";

	delays.data = DATA_DELAY_US;
	ret = st7920_bus_init(&serial->bus, dev, &st7920_serial_ops, delays);
	if (!ret)
		ret = described ? st7920_serial_follow_node(&serial->bus, spi) :
				  st7920_serial_adopt(&serial->bus, spi);
	if (ret)
		return ERR_PTR(ret);

	if (!spi->cs_setup.value)
		spi->cs_setup = cs_delay;
	if (!spi->cs_hold.value)
		spi->cs_hold = cs_delay;

	ret = spi_setup(spi);
	if (ret)
		return dev_err_ptr_probe(dev, ret, "cannot set up the SPI device\n");

	return &serial->bus;
}
