// SPDX-License-Identifier: GPL-2.0-only
/* The ST7920's two instruction sets. */

#include "controller.h"
#include "instructions.h"

static u32 st7920_used(const struct st7920_view *view, unsigned int line)
{
	/* The second halves of DDRAM and GDRAM can be seen only if the display is scrolled. */
	bool hidden = line < ST7920_GDRAM ? line >= ST7920_DDRAM + 2 : line >= ST7920_GDRAM + 32;

	if (hidden && !view->scroll)
		return 0;

	return BIT(line < ST7920_GDRAM ? ST7920_LINE_WORDS : view->words) - 1;
}

/*
 * Build a Function Set instruction. While graphics are on, set their bit (G) even if @extended is
 * false: that is safe whether or not the chip heeds G in the basic instruction set.
 */
static u8 st7920_function(const struct st7920_chip *chip, bool extended)
{
	return FUNCTION_SET | (chip->bus->four_bit ? 0 : FUNCTION_DL) |
	       (extended ? FUNCTION_RE : 0) | (chip->graphics_on ? FUNCTION_G : 0);
}

static void st7920_select(struct st7920_chip *chip, bool extended)
{
	st7920_basic_set(chip, &chip->regs.function, st7920_function(chip, extended));
}

static void st7920_set_extended(struct st7920_chip *chip, u8 *reg, u8 instruction)
{
	if (*reg != instruction)
		st7920_select(chip, true);
	st7920_basic_set(chip, reg, instruction);
}

/*
 * Turn graphics (G) on or off. One Function Set may not change both G and the instruction set (RE),
 * so this takes two.
 */
static void st7920_set_graphics(struct st7920_chip *chip, bool on)
{
	if (chip->regs.graphics && chip->graphics_on == on)
		return;

	st7920_select(chip, true);
	chip->graphics_on = on;
	chip->regs.function = st7920_function(chip, true);
	st7920_basic_set(chip, &chip->regs.graphics, chip->regs.function);
}

static void st7920_frame(struct st7920_chip *chip, bool cold)
{
	if (cold)
		chip->graphics_on = false;

	/*
	 * Bring the chip back in step on where a byte starts. On a 4-bit bus the nibbles that do so
	 * may set G (graphics), as DB0-DB3 are unconnected and read as ones. So there, end in the
	 * extended instruction set, which is where G can be cleared.
	 */
	st7920_basic_resync(chip, st7920_function(chip, false),
			    st7920_function(chip, chip->bus->four_bit), cold);
	chip->regs.select = 0;

	st7920_select(chip, false);
	st7920_basic_start(chip, cold);
}

/*
 * The cursor follows the address counter. Hide it before GDRAM is addressed, as no driver that is
 * known to work on real panels leaves it on then.
 */
static void st7920_hide_cursor(struct st7920_chip *chip)
{
	if (!chip->cursor_on || chip->regs.display == (DISPLAY_CONTROL | DISPLAY_D))
		return;

	st7920_select(chip, false);
	st7920_basic_set(chip, &chip->regs.display, DISPLAY_CONTROL | DISPLAY_D);
}

static void st7920_seek(struct st7920_chip *chip, unsigned int line, unsigned int word)
{
	if (line >= ST7920_GDRAM) {
		u8 address[] = {
			SET_GDRAM_ADDRESS | (line - ST7920_GDRAM),
			SET_GDRAM_ADDRESS | word,
		};

		st7920_hide_cursor(chip);
		st7920_select(chip, true);
		st7920_bus_write(chip->bus, false, address, sizeof(address));
	} else {
		bool cgram = line < ST7920_DDRAM;
		u8 address = (line - (cgram ? ST7920_CGRAM : ST7920_DDRAM)) * ST7920_LINE_WORDS;

		if (cgram)
			st7920_set_extended(chip, &chip->regs.select, SCROLL_OR_RAM_SELECT);

		st7920_select(chip, false);
		st7920_bus_command(chip->bus, (cgram ? SET_CGRAM_ADDRESS : SET_DDRAM_ADDRESS) |
					      (address + word));
	}
}

static void st7920_show(struct st7920_chip *chip, const struct st7920_view *view)
{
	struct st7920_registers *regs = &chip->regs;
	u8 scroll = SET_SCROLL_ADDRESS | view->scroll;

	/* Send Return Home before the scroll address, as no data sheet says that Home keeps it. */
	if (!regs->homed) {
		st7920_select(chip, false);
		st7920_basic_home(chip);
	}

	/* Leave SR (scroll address select) set while scrolled, in case the chip needs that. */
	if (view->scroll || regs->scroll != scroll) {
		st7920_set_extended(chip, &regs->select, SCROLL_OR_RAM_SELECT | SELECT_SR);
		st7920_set_extended(chip, &regs->scroll, scroll);
		if (!view->scroll)
			st7920_set_extended(chip, &regs->select, SCROLL_OR_RAM_SELECT);
	}

	if (!st7920_basic_shows(chip, view)) {
		st7920_select(chip, false);
		st7920_basic_show(chip, view);
	}

	st7920_set_graphics(chip, true);
}

/* Turn graphics (G) off before the display (D): staying at D=0, G=1 is said to harm the panel. */
static void st7920_blank(struct st7920_chip *chip)
{
	st7920_set_graphics(chip, false);
	st7920_select(chip, false);
	st7920_basic_set(chip, &chip->regs.display, DISPLAY_CONTROL);
	chip->cursor_on = false;
}

static void st7920_standby(struct st7920_chip *chip)
{
	st7920_select(chip, true);
	st7920_bus_command(chip->bus, STANDBY);
}

const struct st7920_controller st7920_controller = {
	.extended = true,
	.dummy_read = true,
	.unit = 2,
	.shifts = ST7920_LINE_WORDS,
	.used = st7920_used,
	.frame = st7920_frame,
	.seek = st7920_seek,
	.show = st7920_show,
	.blank = st7920_blank,
	.standby = st7920_standby,
};
