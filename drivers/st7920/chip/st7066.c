// SPDX-License-Identifier: GPL-2.0-only
/* The instructions of the ST7066 and other HD44780-class controllers. */

#include "controller.h"
#include "instructions.h"

static u32 st7066_used(const struct st7920_view *view, unsigned int line)
{
	if (line >= ST7920_GDRAM)
		return 0;

	return BIT(line < ST7920_DDRAM ? ST7066_CGRAM_BYTES : ST7066_DDRAM_BYTES) - 1;
}

static void st7066_frame(struct st7920_chip *chip, bool cold)
{
	u8 function = FUNCTION_SET | (chip->controller->one_line ? 0 : FUNCTION_N) |
		      (chip->bus->four_bit ? 0 : FUNCTION_DL);

	st7920_basic_resync(chip, function, function, cold);
	st7920_basic_start(chip, cold);
}

static void st7066_seek(struct st7920_chip *chip, unsigned int line, unsigned int byte)
{
	unsigned int half = line - ST7920_DDRAM;
	u8 address;

	if (line < ST7920_DDRAM)
		address = SET_CGRAM_ADDRESS | (line - ST7920_CGRAM) * ST7066_CGRAM_BYTES;
	else if (chip->controller->one_line)
		address = SET_DDRAM_ADDRESS | half * ST7066_DDRAM_BYTES;
	else
		address = SET_DDRAM_ADDRESS |
			  (half / 2 * ST7066_SECOND_ROW + half % 2 * ST7066_DDRAM_BYTES);

	st7920_bus_command(chip->bus, address + byte);
}

static void st7066_blank(struct st7920_chip *chip)
{
	st7920_basic_set(chip, &chip->regs.display, DISPLAY_CONTROL);
}

const struct st7920_controller st7066_controller = {
	.unit = 1,
	.shifts = ST7066_ROW_BYTES,
	.used = st7066_used,
	.frame = st7066_frame,
	.seek = st7066_seek,
	.show = st7920_basic_show,
	.blank = st7066_blank,
};

const struct st7920_controller st7066_one_line_controller = {
	.one_line = true,
	.unit = 1,
	.shifts = 2 * ST7066_ROW_BYTES,
	.used = st7066_used,
	.frame = st7066_frame,
	.seek = st7066_seek,
	.show = st7920_basic_show,
	.blank = st7066_blank,
};
