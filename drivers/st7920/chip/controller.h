/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_CONTROLLER_H
#define ST7920_CONTROLLER_H

#include <linux/string.h>

#include "../bus/bus.h"
#include "chip.h"

struct st7920_chip;

/**
 * struct st7920_controller - a controller's instructions
 * @extended: it has a second instruction set
 * @one_line: its DDRAM is one line, addressed straight through
 * @dummy_read: the first read after a new address returns nothing
 * @unit: bytes at each RAM address
 * @shifts: the display shift comes full circle after this many
 * @used: Returns the units of @line that @view can bring onto the glass.
 * @frame: Restores all that writing to RAM depends on, without a change on the
 *	glass. With @cold it runs the start-up sequence, and leaves the display off.
 * @seek: Points the address counter at @unit of @line.
 * @show: Sets those registers that differ from @view, which is on.
 * @blank: Turns the display off.
 * @standby: Optional. Saves power, once the display is off.
 *
 * The last five report through &st7920_bus.error.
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

/* The instruction that last set each register. No instruction is zero, so that is "not known". */
struct st7920_registers {
	u8 function;
	u8 graphics;	/* the extended Function Set that set G */
	u8 display;
	u8 select;
	u8 scroll;
	u8 address;	/* in DDRAM, if nothing has moved the counter since */
	u8 shift;	/* not an instruction: the number of shifts to the left, if @homed */
	bool homed;
};

enum st7920_rest { ST7920_AWAKE, ST7920_BLANK, ST7920_STANDBY };

/* One controller, and what has been sent to it. Belongs to the owner of the bus. */
struct st7920_chip {
	const struct st7920_controller *controller;
	struct st7920_bus *bus;
	unsigned int index;		/* on the bus */
	u8 ram[ST7920_LINES][ST7920_LINE_BYTES];
	u32 known[ST7920_LINES];	/* the units for which @ram is true */
	u16 letters[ST7066_GLYPHS];
	struct st7920_registers regs;
	bool graphics_on;		/* the G bit that every Function Set is to carry */
	bool cursor_on;			/* it may be, also while @regs are not known */
	bool started;			/* it has had its start-up sequence */
	bool framed;			/* it is in step, with function and entry mode set */
	enum st7920_rest rest;		/* how far it is known to have gone */
};

static inline void st7920_chip_forget_registers(struct st7920_chip *chip)
{
	chip->framed = false;
	chip->regs = (struct st7920_registers){ };
}

static inline void st7920_chip_forget_ram(struct st7920_chip *chip, unsigned int first_line)
{
	memset(chip->known + first_line, 0, (ST7920_LINES - first_line) * sizeof(*chip->known));
}

/* The basic instruction set, for the controllers to build on. */
void st7920_basic_set(struct st7920_chip *chip, u8 *reg, u8 instruction);
void st7920_basic_clear(struct st7920_chip *chip);
void st7920_basic_resync(struct st7920_chip *chip, u8 function, u8 then, bool cold);
void st7920_basic_start(struct st7920_chip *chip, bool cold);
void st7920_basic_home(struct st7920_chip *chip);
bool st7920_basic_shows(const struct st7920_chip *chip, const struct st7920_view *view);
void st7920_basic_show(struct st7920_chip *chip, const struct st7920_view *view);

#endif
