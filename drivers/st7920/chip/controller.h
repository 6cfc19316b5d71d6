/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_CONTROLLER_H
#define ST7920_CONTROLLER_H

/* The operations of a kind of controller, and the state that has been sent to one chip. */

#include <linux/string.h>

#include "../bus/bus.h"
#include "chip.h"

struct st7920_chip;

/**
 * struct st7920_controller - a controller's instructions
 * @extended: the controller has a second instruction set
 * @one_line: its DDRAM is one line, addressed straight through
 * @dummy_read: the first read after a new address returns nothing
 * @unit: bytes at each RAM address
 * @shifts: the display shift wraps around after this many steps
 * @used: Returns a mask of the addresses in block @line of RAM that @view can display.
 * @frame: Brings the chip back in step on where a byte starts, and restores the modes that
 *	RAM writes need, with as little visible change as possible.
 *	With @cold it runs the start-up sequence, and leaves the display off.
 * @seek: Points the address counter at address @unit within block @line of RAM.
 * @show: Sets the registers that differ from @view, and leaves the display on.
 * @blank: Turns the display off.
 * @standby: Optional. Saves power, once the display is off.
 *
 * The operations that send report errors through &st7920_bus.error.
 */
struct st7920_controller {
	bool extended;
	bool one_line;
	bool dummy_read;
	u8 unit;
	u8 shifts;

	u32 (*used)(const struct st7920_view *view, unsigned int line);
	void (*frame)(struct st7920_chip *chip, bool cold);
	void (*seek)(struct st7920_chip *chip, unsigned int line, unsigned int unit);
	void (*show)(struct st7920_chip *chip, const struct st7920_view *view);
	void (*blank)(struct st7920_chip *chip);
	void (*standby)(struct st7920_chip *chip);
};

/* The instruction that last set each register, or 0 if that is not known. */
struct st7920_registers {
	u8 function;
	u8 graphics;	/* the extended Function Set that set the graphics bit, G */
	u8 display;
	u8 select;
	u8 scroll;
	u8 address;	/* in DDRAM, if nothing has moved the counter since */
	u8 shift;	/* not an instruction: the number of shifts to the left, if @homed */
	bool homed;
};

enum st7920_rest { ST7920_AWAKE, ST7920_BLANK, ST7920_STANDBY };

/*
 * One controller, and what has been sent to it. Used only by the running worker, and at other times
 * by probe and power management.
 */
struct st7920_chip {
	const struct st7920_controller *controller;
	struct st7920_bus *bus;
	unsigned int index;		/* on the bus */
	u8 ram[ST7920_LINES][ST7920_LINE_BYTES];
	u32 known[ST7920_LINES];	/* a bit for each unit of @ram known to be in the chip */
	u16 letters[ST7066_GLYPHS];
	struct st7920_registers regs;
	bool graphics_on;		/* the G bit that every Function Set is to carry */
	bool cursor_on;			/* the cursor may be on; kept when @regs are forgotten */
	bool started;			/* the start-up sequence has been sent */
	bool framed;			/* byte framing, function and entry mode are set */
	enum st7920_rest rest;		/* how deep the chip is known to sleep */
};

/* Mark the chip's registers and byte boundaries as unknown, so that they are set again. */
static inline void st7920_chip_forget_registers(struct st7920_chip *chip)
{
	chip->framed = false;
	chip->regs = (struct st7920_registers){ };
}

/* Mark the chip's RAM as unknown from block @first_line on, so that it is sent again. */
static inline void st7920_chip_forget_ram(struct st7920_chip *chip, unsigned int first_line)
{
	memset(chip->known + first_line, 0, (ST7920_LINES - first_line) * sizeof(*chip->known));
}

/* Send @instruction and record it in *@reg, unless *@reg says that it is in force already. */
void st7920_basic_set(struct st7920_chip *chip, u8 *reg, u8 instruction);

/* Send Display Clear, and keep the bus idle while it executes. */
void st7920_basic_clear(struct st7920_chip *chip);

/*
 * Make the chip agree with the driver on where a byte starts, whatever its state. Uses the Function
 * Set @function, and ends with the Function Set @then. @cold adds the long delays of start-up.
 */
void st7920_basic_resync(struct st7920_chip *chip, u8 function, u8 then, bool cold);

/*
 * Send what follows Function Set when a chip is initialised: Entry Mode Set and, with @cold (after
 * power-on), display off and Display Clear before it.
 */
void st7920_basic_start(struct st7920_chip *chip, bool cold);

/* Send Return Home. Display shifts are relative, and this gives them a known start. */
void st7920_basic_home(struct st7920_chip *chip);

/* Tell whether the chip's display shift, cursor and Display Control already match @view. */
bool st7920_basic_shows(const struct st7920_chip *chip, const struct st7920_view *view);

/* Set the display shift, the cursor and Display Control as @view asks. */
void st7920_basic_show(struct st7920_chip *chip, const struct st7920_view *view);

#endif
