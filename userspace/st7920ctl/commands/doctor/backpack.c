// SPDX-License-Identifier: GPL-2.0-only
/* Checks that the LCD's I2C adapter board (backpack) answers at its address, and scans others. */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "commands/doctor/backpack.h"
#include "commands/doctor/findings.h"

#define MCP23008_REGISTERS	11

/* The I2C address of the ST7032 and the AiP31068, which are character LCDs with no expander. */
#define NATIVE_ADDRESS		0x3e

#define ADAPTER			"/sys/bus/i2c/devices/i2c-%ld"

/* An I2C device is named for its adapter and its address, as in "1-0027". */
static long adapter_of(const struct backpack *backpack)
{
	return strtol(backpack->device, NULL, 10);
}

static long address_of(const struct backpack *backpack)
{
	return strtol(strchr(backpack->device, '-') + 1, NULL, 16);
}

/*
 * Probe an I2C address with a read or an empty write, neither of which harms an expander. An
 * address that another driver has is left alone.
 */
static bool answers(int bus, long address, bool ours)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data read_byte = { I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data };
	struct i2c_smbus_ioctl_data write_nothing = { I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL };

	if (ioctl(bus, ours ? I2C_SLAVE_FORCE : I2C_SLAVE, address))
		return false;

	/* The ST7032 and the AiP31068 cannot be read, so try a write at their address. */
	return !ioctl(bus, I2C_SMBUS, &read_byte) ||
	       (address == NATIVE_ADDRESS && !ioctl(bus, I2C_SMBUS, &write_nothing));
}

/*
 * Test for an MCP23008. A PCF8574 returns the same byte on each read; an MCP23008 steps through its
 * registers, until the driver turns that off.
 */
static bool shows_registers(int bus, long address)
{
	unsigned char bytes[MCP23008_REGISTERS];

	return address <= 0x27 && read(bus, bytes, sizeof(bytes)) == sizeof(bytes) &&
	       memcmp(bytes, bytes + 1, sizeof(bytes) - 1);
}

static void explain_native(void)
{
	note("A display at 0x%02x is likely an ST7032 or AiP31068, which has no backpack.",
	     NATIVE_ADDRESS);
	note("This driver does not support those controllers.");
}

static void explain_chips(const struct backpack *backpack)
{
	if (backpack->has_node)
		note("An MCP23008 needs the parameter mcp23008, and a PCF8574 must not have it.");
	else
		note("An MCP23008 needs st7066-mcp23008, and a PCF8574 needs st7066-pcf8574.");
}

/* Once the driver has written to an MCP23008, reading cannot tell it from a PCF8574. */
static void check_expected(const struct backpack *backpack, long address)
{
	if (address == NATIVE_ADDRESS) {
		unknown("something answers at 0x%02lx, but it may not be a backpack", address);
		explain_native();
		return;
	}

	ok("the backpack answers at 0x%02lx", address);
	if (address < 0x27 && !backpack->mcp23008)
		explain_chips(backpack);
}

static void suggest(int bus, const struct backpack *backpack, long address)
{
	bool mcp23008 = shows_registers(bus, address);
	const char *chip = mcp23008 && !backpack->mcp23008 ? ",mcp23008" :
			   address > 0x27 && backpack->mcp23008 ? ",mcp23008=off" : "";
	const char *only = address == NATIVE_ADDRESS ? "only if it is a PCF8574A, " : "";

	fix("something answers at 0x%02lx; %srun:", address, only);
	if (backpack->has_node) {
		note("    sudo st7920ctl setup --param addr=0x%02lx%s", address, chip);
		note("    sudo reboot");
	} else {
		note("    echo 0x%02lx | sudo tee " ADAPTER "/delete_device",
		     address_of(backpack), adapter_of(backpack));
		note("    echo st7066-%s 0x%02lx | sudo tee " ADAPTER "/new_device",
		     mcp23008 ? "mcp23008" : "pcf8574", address, adapter_of(backpack));
	}

	if (address == NATIVE_ADDRESS)
		explain_native();
	else if (address <= 0x27 && !mcp23008)
		explain_chips(backpack);
}

static void search(int bus, const struct backpack *backpack, long expected)
{
	bool found = false;

	problem("nothing answers at 0x%02lx, where %s expects its backpack", expected,
		backpack->name);
	/* Probe 20h to 27h for a PCF8574 or an MCP23008, and 38h to 3Fh for a PCF8574A. */
	for (long address = 0x20; address <= 0x3f; address = address == 0x27 ? 0x38 : address + 1) {
		if (address != expected && answers(bus, address, false)) {
			suggest(bus, backpack, address);
			found = true;
		}
	}
	if (!found)
		fix("check the backpack's power, SDA and SCL");
}

void check_backpack(const struct backpack *backpack)
{
	g_autofree char *path = g_strdup_printf("/dev/i2c-%ld", adapter_of(backpack));
	long expected = address_of(backpack);
	int bus = open(path, O_RDWR | O_CLOEXEC), error = errno;

	if (bus < 0) {
		unknown("the backpack of %s was not checked: %s: %s", backpack->name, path,
			strerror(error));
		fix("run: %ssudo st7920ctl doctor",
		    error == EACCES ? "" : "sudo modprobe i2c-dev; ");
		return;
	}

	if (answers(bus, expected, true))
		check_expected(backpack, expected);
	else
		search(bus, backpack, expected);
	close(bus);
}
