/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_BUS_H
#define ST7920_BUS_H

/* The bus layer: sends bytes with the right framing and delays. It does not interpret them. */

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

/* A read with RS low returns this bit, beside the address counter. */
#define ST7920_BUSY_FLAG	BIT(7)

/**
 * struct st7920_bus_ops - what differs between the buses
 * @write: Sends a burst of at most %ST7920_MAX_BURST bytes, with RS at @rs.
 *	Waits for &st7920_bus.ready first, and updates that time.
 * @cycles: Parallel buses only. Like @write with RS low, but pulses E just once
 *	for each of at most %ST7920_MAX_CYCLES values.
 *	Each pulse is followed by the delay that an instruction needs.
 * @read: Reads one byte. Set only where the device tree allows reading.
 * @prepare: Optional. Returns the bus lines to their idle state, even after a fault.
 * @pace: Optional. Applies new delays.
 * @park: Optional. Takes every line low, so that none powers a panel that is off.
 */
struct st7920_bus_ops {
	int (*write)(struct st7920_bus *bus, bool rs, const u8 *bytes, size_t len);
	int (*cycles)(struct st7920_bus *bus, const u8 *values, size_t len);
	int (*read)(struct st7920_bus *bus, bool rs);
	int (*prepare)(struct st7920_bus *bus);
	void (*pace)(struct st7920_bus *bus);
	void (*park)(struct st7920_bus *bus);
};

/* The delays after a byte, in microseconds, as the device tree or the user gives them. */
struct st7920_delays {
	u32 data;
	u32 command;
};

/* A bus is owned by the running worker, and at other times by probe and power management. */
struct st7920_bus {
	const struct st7920_bus_ops *ops;
	struct device *dev;
	const char *name;
	struct backlight_device *backlight;	/* an I2C backpack's own, or NULL */
	unsigned int chips;	/* the number of controllers; they share all lines but E */
	unsigned int selected;	/* the controller that reads and writes go to */
	bool four_bit;
	bool cs_inverted;	/* SPI's chip select is active high only until unbinding */
	bool poll;		/* wait for the busy flag as well as for the delays */
	bool stuck;		/* the busy flag has once failed to clear */
	u8 crossed;		/* a mask of two data lines to treat as swapped, or 0 */
	struct st7920_delays delays;
	u32 data_ns;		/* from one byte to the next within a burst */
	u32 command_ns;		/* from the last byte of a burst to the first of the next */
	ktime_t ready;		/* when the next burst may start */
	ktime_t queued;		/* total time spent waiting for other users of the bus */
	unsigned long bytes;

	/*
	 * The first error since it was last cleared. While it is set nothing is
	 * sent, so a sequence of instructions needs one check, at its end.
	 */
	int error;
};

/*
 * Create the bus of an ST7920 on SPI. Without @described, the firmware says
 * nothing of the panel: the user has bound the driver by hand.
 */
struct st7920_bus *st7920_serial_create(struct spi_device *spi, bool described,
					struct st7920_delays delays);

/* Create a 4-bit or 8-bit parallel bus on the GPIOs of @dev. */
struct st7920_bus *st7920_parallel_create(struct device *dev, struct st7920_delays delays);

extern const struct st7920_expander st7920_pcf8574;
extern const struct st7920_expander st7920_mcp23008;

/* Create a character LCD's 4-bit bus and its backlight on an I2C expander. */
struct st7920_bus *st7920_backpack_create(struct i2c_client *client,
					  const struct st7920_expander *expander,
					  struct st7920_delays delays);

/* Tell whether the system is halting, powering off or restarting. */
bool st7920_going_down(void);

/* Allocate like devm_kzalloc(), but do not free the memory while the system is going down. */
void *st7920_bus_alloc(struct device *dev, size_t size);

/* Set up the part that all buses share. @delays apply if the device tree names none. */
int st7920_bus_init(struct st7920_bus *bus, struct device *dev, const struct st7920_bus_ops *ops,
		    struct st7920_delays delays);

/* Change the delays that follow data and instructions. */
void st7920_bus_set_delays(struct st7920_bus *bus, struct st7920_delays delays);

/*
 * Keep the bus idle for @ns from now. This does not sleep: the delay runs while
 * the next burst is prepared.
 */
void st7920_bus_delay(struct st7920_bus *bus, u32 ns);

/* Sleep until the next burst may start. */
void st7920_bus_wait(struct st7920_bus *bus);

/*
 * Read a clock that measures the panel's use of the bus. It includes the delay that
 * is still running, but not the time spent waiting for other users of the bus.
 */
ktime_t st7920_bus_clock(const struct st7920_bus *bus);

/* Send a burst of data if @rs is set, or else of instructions. Errors go to @bus->error. */
void st7920_bus_write(struct st7920_bus *bus, bool rs, const u8 *bytes, size_t len);

/* Pulse E once for each value, with RS low. Only a parallel bus can do so. */
void st7920_bus_cycles(struct st7920_bus *bus, const u8 *values, size_t len);

/* Read a byte of RAM if @rs is set, or else the busy flag and the address counter. */
u8 st7920_bus_read(struct st7920_bus *bus, bool rs);

/*
 * Record whether the chip and the driver agree on where a byte starts. If not,
 * return the bus lines to their idle state and stop polling the busy flag.
 */
void st7920_bus_set_in_step(struct st7920_bus *bus, bool in_step);

/* Send one instruction. */
static inline void st7920_bus_command(struct st7920_bus *bus, u8 instruction)
{
	st7920_bus_write(bus, false, &instruction, 1);
}

/*
 * Swap the next pair of data lines in software, so that a failed wiring test can be repeated to
 * find two crossed wires. After the last pair, swap none and return false.
 */
bool st7920_wiring_next_swap(struct st7920_bus *bus);

/*
 * Log why the wiring test failed, and return an error. If st7920_wiring_next_swap() has a pair of
 * data lines selected, report those as swapped; otherwise look for a stuck line.
 */
int st7920_wiring_report(struct st7920_bus *bus);

#endif
