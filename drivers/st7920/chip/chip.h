/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_STATE_H
#define ST7920_STATE_H

#include <linux/types.h>

/*
 * The RAM of either controller is kept as lines: stretches that one address
 * instruction can write. A line is made of units, which are what the address
 * counter counts: 16-bit words on the ST7920 and bytes on the ST7066.
 */
#define ST7920_LINE_BYTES	32
#define ST7920_CGRAM		0
#define ST7920_DDRAM		4
#define ST7920_GDRAM		8
#define ST7920_LINES		72

enum st7920_cursor {
	ST7920_CURSOR_OFF,
	ST7920_CURSOR_UNDERLINE,
	ST7920_CURSOR_BLINK,
};

/**
 * struct st7920_view - how the RAM is to be shown
 * @on: false for a blank panel in standby
 * @cursor: an &enum st7920_cursor
 * @cursor_address: in DDRAM
 * @shift: display shift to the left, in units
 * @scroll: vertical scroll address
 */
struct st7920_view {
	bool on;
	u8 cursor;
	u8 cursor_address;
	unsigned int shift;
	unsigned int scroll;
};

/**
 * struct st7920_wanted - what the front ends want the chip to hold
 * @ram: CGRAM, DDRAM and GDRAM
 * @view: the registers
 */
struct st7920_wanted {
	u8 ram[ST7920_LINES][ST7920_LINE_BYTES];
	struct st7920_view view;
};

/**
 * struct st7920_registers - the instruction that last set each register
 * @function: Function Set
 * @graphics: the extended Function Set that set G
 * @display: Display Control
 * @select: Scroll or RAM Address Select
 * @scroll: Set Scroll Address
 * @address: Set DDRAM Address, if nothing has moved the counter since
 * @shift: not an instruction: the number of shifts to the left
 * @homed: @shift is known
 *
 * No instruction is zero, so zero stands for "not known".
 */
struct st7920_registers {
	u8 function;
	u8 graphics;
	u8 display;
	u8 select;
	u8 scroll;
	u8 address;
	u8 shift;
	bool homed;
};

/**
 * struct st7920_sent - what the chip holds, as far as is known
 * @ram: as in &struct st7920_wanted
 * @known: for each line, the units for which @ram is true
 * @registers: see there
 * @graphics_on: the G bit that every Function Set is to carry
 * @framed: the bus is in step, and the function and entry mode are set
 */
struct st7920_sent {
	u8 ram[ST7920_LINES][ST7920_LINE_BYTES];
	u32 known[ST7920_LINES];
	struct st7920_registers registers;
	bool graphics_on;
	bool framed;
};

#endif
