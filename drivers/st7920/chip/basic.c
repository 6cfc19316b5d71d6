// SPDX-License-Identifier: GPL-2.0-only
/* The basic instruction set, which the two controllers share. */

#include "../bus/bus.h"
#include "controller.h"
#include "../core.h"
#include "instructions.h"

/**
 * st7920_chip_set() - send an instruction, unless it is in force already
 * @lcd: the panel
 * @reg: the member of &struct st7920_registers that remembers it
 * @instruction: the instruction
 */
void st7920_chip_set(struct st7920 *lcd, u8 *reg, u8 instruction)
{
	if (*reg != instruction)
		st7920_bus_command(lcd->bus, instruction);
	*reg = instruction;
}

/**
 * st7920_chip_clear() - send Display Clear, which is for start-up only
 * @lcd: the panel
 */
void st7920_chip_clear(struct st7920 *lcd)
{
	st7920_bus_command(lcd->bus, DISPLAY_CLEAR);
	st7920_bus_hold(lcd->bus, CLEAR_US * NSEC_PER_USEC);
}

/**
 * st7920_chip_start() - finish &st7920_chip.frame, after the Function Set
 * @lcd: the panel
 * @cold: this is the start-up sequence
 */
void st7920_chip_start(struct st7920 *lcd, bool cold)
{
	struct st7920_registers *regs = &lcd->sent.registers;

	if (cold) {
		/* The start-up sequence asks for more than the usual time, twice. */
		st7920_bus_hold(lcd->bus, 100 * NSEC_PER_USEC);
		st7920_bus_command(lcd->bus, DISPLAY_CONTROL);
		st7920_bus_hold(lcd->bus, 100 * NSEC_PER_USEC);
		st7920_chip_clear(lcd);
		*regs = (struct st7920_registers){ .function = regs->function };
	} else if (regs->display) {
		/* After a brown-out, the next line of GDRAM would set G with D still off. */
		st7920_bus_command(lcd->bus, regs->display);
	}

	st7920_bus_command(lcd->bus, ENTRY_MODE_SET | ENTRY_ID);
	regs->address = 0;
}

/**
 * st7920_chip_data() - finish &st7920_chip.write, after the address
 * @lcd: the panel
 * @bytes: the whole line
 * @run: the part to send
 */
void st7920_chip_data(struct st7920 *lcd, const u8 *bytes, const struct st7920_run *run)
{
	unsigned int unit = lcd->chip->unit;

	st7920_bus_write(lcd->bus, true, bytes + run->first * unit, run->count * unit);
	lcd->sent.registers.address = 0;
}

static u8 st7920_display_control(const struct st7920_view *view)
{
	static const u8 bits[] = {
		[ST7920_CURSOR_UNDERLINE] = DISPLAY_C,
		[ST7920_CURSOR_BLINK] = DISPLAY_B,
	};

	return DISPLAY_CONTROL | DISPLAY_D | bits[view->cursor];
}

/**
 * st7920_chip_shows() - tell whether st7920_chip_show() has nothing to send
 * @lcd: the panel
 * @view: the wanted view
 *
 * Return: true if so.
 */
bool st7920_chip_shows(const struct st7920 *lcd, const struct st7920_view *view)
{
	const struct st7920_registers *regs = &lcd->sent.registers;

	return regs->homed && regs->shift == view->shift &&
	       regs->display == st7920_display_control(view) &&
	       (!view->cursor || regs->address == (SET_DDRAM_ADDRESS | view->cursor_address));
}

static void st7920_chip_shift(struct st7920 *lcd, unsigned int shift)
{
	struct st7920_registers *regs = &lcd->sent.registers;
	unsigned int units = lcd->chip->line_units;
	unsigned int left, i;
	bool right;

	/* Shifts are relative; only Return Home gives a known start. */
	if (!regs->homed) {
		st7920_bus_command(lcd->bus, RETURN_HOME);
		st7920_bus_hold(lcd->bus, HOME_US * NSEC_PER_USEC);
		regs->homed = true;
		regs->shift = 0;
		regs->address = 0;
	}

	left = (shift + units - regs->shift) % units;
	right = left > units / 2;
	for (i = right ? units - left : left; i; i--)
		st7920_bus_command(lcd->bus,
				   CURSOR_DISPLAY_SHIFT | SHIFT_SC | (right ? SHIFT_RL : 0));
	regs->shift = shift;
}

/**
 * st7920_chip_show() - set the shift and the cursor, and turn the display on
 * @lcd: the panel
 * @view: the wanted view
 */
void st7920_chip_show(struct st7920 *lcd, const struct st7920_view *view)
{
	struct st7920_registers *regs = &lcd->sent.registers;

	st7920_chip_shift(lcd, view->shift);

	/* The cursor is wherever the address counter points. */
	if (view->cursor)
		st7920_chip_set(lcd, &regs->address, SET_DDRAM_ADDRESS | view->cursor_address);

	st7920_chip_set(lcd, &regs->display, st7920_display_control(view));
}
