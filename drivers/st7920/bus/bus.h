/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_BUS_H
#define ST7920_BUS_H

/* The bus layer: framing and time. It knows nothing of what the bytes mean. */

#include <linux/ktime.h>
#include <linux/types.h>

struct backlight_device;
struct device;
struct i2c_client;
struct spi_device;
struct st7920_bus;
struct st7920_expander;

#define ST7920_MAX_BURST	32
#define ST7920_MAX_CYCLES	8
#define ST7920_MAX_DELAY_US	1000

/* What a read with RS low returns, beside the address counter. */
#define ST7920_BUSY_FLAG	BIT(7)

/**
 * struct st7920_bus_ops - what differs between the buses
 * @write: Sends a burst of at most %ST7920_MAX_BURST bytes, with RS at @rs.
 *	Waits for &st7920_bus.ready first, and sets it anew.
 * @cycles: Parallel buses only. Like @write with RS low, but pulses E just once
 *	for each of at most %ST7920_MAX_CYCLES values, and keeps the command delay.
 * @read: Reads one byte. Set only where the device tree allows reading.
 * @prepare: Optional. Puts the lines in order, whatever a fault has left of them.
 * @pace: Optional. Takes up new delays.
 * @park: Optional. Takes every line low, so that none feeds a panel that is off.
 */
struct st7920_bus_ops {
	int (*write)(struct st7920_bus *bus, bool rs, const u8 *bytes, size_t len);
	int (*cycles)(struct st7920_bus *bus, const u8 *values, size_t len);
	int (*read)(struct st7920_bus *bus, bool rs);
	int (*prepare)(struct st7920_bus *bus);
	void (*pace)(struct st7920_bus *bus);
	void (*park)(struct st7920_bus *bus);
};

/* In microseconds, as the device tree or the user gives them. */
struct st7920_delays {
	u32 data;
	u32 command;
};

/* Belongs to the worker while that runs, and to probe and power management at other times. */
struct st7920_bus {
	const struct st7920_bus_ops *ops;
	struct device *dev;
	const char *name;
	struct backlight_device *backlight;	/* if the bus carries one */
	unsigned int chips;	/* controllers, which share all lines but E */
	unsigned int selected;	/* the one that is meant */
	bool four_bit;
	bool poll;		/* wait for the busy flag as well as for the delays */
	bool stuck;		/* that flag has once failed to clear */
	u8 crossed;		/* two data lines that the wiring test takes to be swapped */
	struct st7920_delays delays;
	u32 data_ns;		/* from one byte to the next within a burst */
	u32 command_ns;		/* from the last byte of a burst to the first of the next */
	ktime_t ready;		/* when the next burst may start */
	ktime_t queued;		/* how long it has waited for other users of the bus, in all */
	unsigned long bytes;

	/*
	 * The first error since it was last cleared. While it is set nothing is
	 * sent, so a sequence of instructions needs one check, at its end.
	 */
	int error;
};

struct st7920_bus *st7920_serial_create(struct spi_device *spi, bool described,
					struct st7920_delays delays);
struct st7920_bus *st7920_parallel_create(struct device *dev, struct st7920_delays delays);

extern const struct st7920_expander st7920_pcf8574;
extern const struct st7920_expander st7920_mcp23008;
struct st7920_bus *st7920_backpack_create(struct i2c_client *client,
					  const struct st7920_expander *expander,
					  struct st7920_delays delays);

bool st7920_going_down(void);

/* Like devm_kzalloc(), but the memory stays while the system is going down. */
void *st7920_bus_alloc(struct device *dev, size_t size);

int st7920_bus_init(struct st7920_bus *bus, struct device *dev, const struct st7920_bus_ops *ops,
		    struct st7920_delays delays);
void st7920_bus_set_delays(struct st7920_bus *bus, struct st7920_delays delays);

void st7920_bus_delay(struct st7920_bus *bus, u32 ns);
void st7920_bus_wait(struct st7920_bus *bus);
ktime_t st7920_bus_clock(const struct st7920_bus *bus);

void st7920_bus_write(struct st7920_bus *bus, bool rs, const u8 *bytes, size_t len);
void st7920_bus_cycles(struct st7920_bus *bus, const u8 *values, size_t len);
u8 st7920_bus_read(struct st7920_bus *bus, bool rs);
void st7920_bus_set_in_step(struct st7920_bus *bus, bool in_step);

static inline void st7920_bus_command(struct st7920_bus *bus, u8 instruction)
{
	st7920_bus_write(bus, false, &instruction, 1);
}

bool st7920_wiring_next_swap(struct st7920_bus *bus);
int st7920_wiring_report(struct st7920_bus *bus);

#endif
