// SPDX-License-Identifier: GPL-2.0-only
/* The ST7920: its panel sizes and its two instruction sets. */

#include <linux/device.h>

#include "../bus/bus.h"
#include "controller.h"
#include "../screen/layout.h"
#include "../core.h"
#include "instructions.h"
#include "../property.h"

#define LINE_WORDS	16

static int st7920_configure(struct st7920 *lcd)
{
	struct device *dev = lcd->bus->dev;
	int ret;

	lcd->width = 128;
	ret = st7920_read_number(dev, "sitronix,width", 16, 256, &lcd->width);
	if (ret)
		return ret;

	lcd->height = 64;
	ret = st7920_read_choice(dev, "sitronix,height", 32, 64, 32, &lcd->height);
	if (ret)
		return ret;

	if (lcd->height == 64 && lcd->width != 128)
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,width must be 128 unless sitronix,height is 32\n");

	ret = st7920_read_choice(dev, "rotation", 0, 270, 90, &lcd->rotation);
	if (ret)
		return ret;

	lcd->picture.invert = device_property_read_bool(dev, "sitronix,inverted");
	lcd->text.grid.columns = lcd->width / 8;
	lcd->text.grid.rows = lcd->height / 16;
	lcd->text.grid.even_columns = true;

	return st7920_charset_init(&lcd->charset, dev, lcd->rotation == 180);
}

static u32 st7920_used(const struct st7920 *lcd, const struct st7920_view *view, unsigned int line)
{
	/* The chip scans 32 rows; the other half of DDRAM and GDRAM can only be scrolled in. */
	bool hidden = line < ST7920_GDRAM ? line >= ST7920_DDRAM + 2 : line >= ST7920_GDRAM + 32;

	if (hidden && !view->scroll)
		return 0;
	if (line < ST7920_GDRAM || view->shift || lcd->height == 64)
		return GENMASK(LINE_WORDS - 1, 0);

	return GENMASK(DIV_ROUND_UP(lcd->width, 16) - 1, 0);
}

/* G stays in the basic Function Set too, which is safe however the chip reads that bit. */
static u8 st7920_function(const struct st7920 *lcd, bool extended)
{
	return FUNCTION_SET | (lcd->bus->four_bit ? 0 : FUNCTION_DL) |
	       (extended ? FUNCTION_RE : 0) | (lcd->sent.graphics_on ? FUNCTION_G : 0);
}

static void st7920_select(struct st7920 *lcd, bool extended)
{
	st7920_chip_set(lcd, &lcd->sent.registers.function, st7920_function(lcd, extended));
}

static void st7920_set_extended(struct st7920 *lcd, u8 *reg, u8 instruction)
{
	if (*reg != instruction)
		st7920_select(lcd, true);
	st7920_chip_set(lcd, reg, instruction);
}

/* One instruction may not change both RE and G, so G always gets one of its own. */
static void st7920_set_graphics(struct st7920 *lcd, bool on)
{
	struct st7920_sent *sent = &lcd->sent;

	if (sent->registers.graphics && sent->graphics_on == on)
		return;

	st7920_select(lcd, true);
	sent->graphics_on = on;
	sent->registers.function = st7920_function(lcd, true);
	st7920_chip_set(lcd, &sent->registers.graphics, sent->registers.function);
}

static void st7920_frame(struct st7920 *lcd, bool cold)
{
	struct st7920_sent *sent = &lcd->sent;

	if (cold)
		sent->graphics_on = false;

	st7920_bus_resync(lcd->bus, st7920_function(lcd, false), cold);
	sent->registers.function = 0;
	sent->registers.select = 0;

	/* Open DB0-DB3 read as ones, so the lone nibbles may have set RE and G. */
	if (lcd->bus->four_bit)
		st7920_select(lcd, true);

	st7920_select(lcd, false);
	st7920_chip_start(lcd, cold);
}

static void st7920_write(struct st7920 *lcd, unsigned int line, const u8 *bytes,
			 const struct st7920_run *run)
{
	if (line >= ST7920_GDRAM) {
		u8 address[] = {
			SET_GDRAM_ADDRESS | (line - ST7920_GDRAM),
			SET_GDRAM_ADDRESS | run->first,
		};

		st7920_select(lcd, true);
		st7920_bus_write(lcd->bus, false, address, sizeof(address));
	} else {
		bool cgram = line < ST7920_DDRAM;
		u8 address = (line - (cgram ? ST7920_CGRAM : ST7920_DDRAM)) * LINE_WORDS;

		if (cgram)
			st7920_set_extended(lcd, &lcd->sent.registers.select, SCROLL_OR_RAM_SELECT);

		st7920_select(lcd, false);
		st7920_bus_command(lcd->bus, (cgram ? SET_CGRAM_ADDRESS : SET_DDRAM_ADDRESS) |
					     (address + run->first));
	}

	st7920_chip_data(lcd, bytes, run);
}

static void st7920_show(struct st7920 *lcd, const struct st7920_view *view)
{
	struct st7920_registers *regs = &lcd->sent.registers;
	u8 scroll = SET_SCROLL_ADDRESS | view->scroll;

	/* SR also stays set while the panel is scrolled, in case the chip needs that. */
	if (view->scroll || regs->scroll != scroll) {
		st7920_set_extended(lcd, &regs->select, SCROLL_OR_RAM_SELECT | SELECT_SR);
		st7920_set_extended(lcd, &regs->scroll, scroll);
	}

	if (!st7920_chip_shows(lcd, view)) {
		st7920_select(lcd, false);
		st7920_chip_show(lcd, view);
	}

	st7920_set_graphics(lcd, true);
}

/* G goes off before D, and on after it: resting with D=0 and G=1 is said to harm the glass. */
static void st7920_sleep(struct st7920 *lcd)
{
	st7920_set_graphics(lcd, false);
	st7920_select(lcd, false);
	st7920_chip_set(lcd, &lcd->sent.registers.display, DISPLAY_CONTROL);
	st7920_select(lcd, true);
	st7920_bus_command(lcd->bus, STANDBY);
}

const struct st7920_chip st7920_chip_st7920 = {
	.name = "st7920",
	.graphics = true,
	.dummy_read = true,
	.unit = 2,
	.line_units = LINE_WORDS,
	.glyphs = 4,
	.glyph_width = 16,
	.glyph_height = 16,
	.data_delay_us = 32,
	.command_delay_us = 72,
	.configure = st7920_configure,
	.lookup = st7920_charset_lookup,
	.compose = st7920_compose,
	.used = st7920_used,
	.frame = st7920_frame,
	.write = st7920_write,
	.show = st7920_show,
	.sleep = st7920_sleep,
};
