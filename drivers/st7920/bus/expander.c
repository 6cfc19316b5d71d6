// SPDX-License-Identifier: GPL-2.0-only
/* The PCF8574 and MCP23008 I2C expanders. Each byte of a message sets all eight pins. */

#include <linux/i2c.h>
#include <linux/string.h>

#include "bus.h"
#include "expander.h"

#define MCP23008_IODIR	0x00
#define MCP23008_IOCON	0x05
#define   IOCON_SEQOP	BIT(5)	/* do not increment the register address */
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

static int st7920_smbus(struct i2c_client *client, char direction, u8 command, int protocol,
			union i2c_smbus_data *data)
{
	return __i2c_smbus_xfer(client->adapter, client->addr, client->flags, direction, command,
				protocol, data);
}

static int st7920_expander_read(struct i2c_client *client, u8 command, int protocol)
{
	union i2c_smbus_data data;
	int ret;

	ret = st7920_smbus(client, I2C_SMBUS_READ, command, protocol, &data);
	if (ret)
		return ret;

	return data.byte;
}

static int st7920_expander_send(struct i2c_client *client, u8 *bytes, size_t len)
{
	struct i2c_msg message = {
		.addr = client->addr,
		.flags = client->flags & I2C_M_TEN,
		.len = len,
		.buf = bytes,
	};
	u32 can = i2c_get_functionality(client->adapter);
	union i2c_smbus_data data;
	int ret;

	if (can & I2C_FUNC_I2C) {
		ret = __i2c_transfer(client->adapter, &message, 1);
		return ret < 0 ? ret : ret == 1 ? 0 : -EIO;
	}

	/* Fall back on SMBus, with the first byte as its command: on the wire that is the same. */
	if (len == 1)
		return st7920_smbus(client, I2C_SMBUS_WRITE, *bytes, I2C_SMBUS_BYTE, NULL);

	if (!(can & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)) {
		data.byte = bytes[1];
		return st7920_smbus(client, I2C_SMBUS_WRITE, *bytes, I2C_SMBUS_BYTE_DATA, &data);
	}

	data.block[0] = len - 1;
	memcpy(data.block + 1, bytes + 1, len - 1);

	return st7920_smbus(client, I2C_SMBUS_WRITE, *bytes, I2C_SMBUS_I2C_BLOCK_DATA, &data);
}

int st7920_expander_write(const struct st7920_expander *expander, struct i2c_client *client,
			  u8 *buffer, size_t len)
{
	buffer[0] = MCP23008_OLAT;

	return st7920_expander_send(client, buffer + !expander->has_registers,
				    len + expander->has_registers);
}

int st7920_expander_reset(const struct st7920_expander *expander, struct i2c_client *client)
{
	u8 stream[] = { MCP23008_IOCON, IOCON_SEQOP };
	u8 outputs[] = { MCP23008_IODIR, 0 };
	int ret;

	if (!expander->has_registers)
		return i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_BYTE) ?
		       st7920_expander_read(client, 0, I2C_SMBUS_BYTE) : 0;

	ret = st7920_expander_send(client, stream, sizeof(stream));
	if (ret)
		return ret;

	ret = st7920_expander_send(client, outputs, sizeof(outputs));
	if (ret || !i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_BYTE_DATA))
		return ret;

	return st7920_expander_read(client, MCP23008_OLAT, I2C_SMBUS_BYTE_DATA);
}
