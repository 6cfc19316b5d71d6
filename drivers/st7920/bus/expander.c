// SPDX-License-Identifier: GPL-2.0-only
/* The two 8-bit I2C expanders, on any adapter: each byte of a message is a state of their pins. */

#include <linux/i2c.h>

#include "bus.h"
#include "expander.h"

#define MCP23008_IODIR	0x00
#define MCP23008_IOCON	0x05
#define   IOCON_SEQOP	BIT(5)	/* the register address stays where it is */
#define MCP23008_OLAT	0x0a

const struct st7920_expander st7920_pcf8574 = {
	.name = "pcf8574",
	.pins = { 0, 2, 4, 5, 6, 7, 3 },
};

const struct st7920_expander st7920_mcp23008 = {
	.name = "mcp23008",
	.pins = { 1, 2, 3, 4, 5, 6, 7 },
	.has_registers = true,
};

/* Returns how many states fit one message, or 0 if the adapter cannot drive this expander. */
int st7920_expander_room(const struct st7920_expander *expander, struct i2c_client *client)
{
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;
	u32 can = i2c_get_functionality(client->adapter);
	int len = !!(can & I2C_FUNC_SMBUS_WRITE_BYTE);

	if (can & I2C_FUNC_I2C)
		len = quirks && quirks->max_write_len ? quirks->max_write_len : U16_MAX;
	else if (can & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)
		len = 1 + I2C_SMBUS_BLOCK_MAX;
	else if (expander->has_registers && can & I2C_FUNC_SMBUS_WRITE_BYTE_DATA)
		len = 2;

	return max(len - expander->has_registers, 0);
}

static int st7920_expander_send(struct i2c_client *client, const u8 *bytes, size_t len)
{
	u32 can = i2c_get_functionality(client->adapter);
	int ret;

	if (can & I2C_FUNC_I2C) {
		ret = i2c_master_send(client, (const char *)bytes, len);
		return ret < 0 ? ret : ret == len ? 0 : -EIO;
	}

	/* On the wire, what SMBus calls the command is just the first byte. */
	if (len == 1)
		return i2c_smbus_write_byte(client, *bytes);
	if (can & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)
		return i2c_smbus_write_i2c_block_data(client, *bytes, len - 1, bytes + 1);

	return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);
}

/* Sends the @len states that start at @buffer[1]; the byte before them is scratch. */
int st7920_expander_write(const struct st7920_expander *expander, struct i2c_client *client,
			  u8 *buffer, size_t len)
{
	buffer[0] = MCP23008_OLAT;

	return st7920_expander_send(client, buffer + !expander->has_registers,
				    len + expander->has_registers);
}

/* Sets up an expander that may have lost its power, and returns the state of its pins. */
int st7920_expander_reset(const struct st7920_expander *expander, struct i2c_client *client)
{
	static const u8 stream[] = { MCP23008_IOCON, IOCON_SEQOP };
	static const u8 outputs[] = { MCP23008_IODIR, 0 };
	int ret;

	if (!expander->has_registers)
		return i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_BYTE) ?
		       i2c_smbus_read_byte(client) : 0;

	ret = st7920_expander_send(client, stream, sizeof(stream)) ?:
	      st7920_expander_send(client, outputs, sizeof(outputs));
	if (ret || !i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_BYTE_DATA))
		return ret;

	return i2c_smbus_read_byte_data(client, MCP23008_OLAT);
}
