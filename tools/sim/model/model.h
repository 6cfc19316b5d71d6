/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_MODEL_H
#define SIM_MODEL_H

/* A panel as its pins see it. This builds into the kernel module, and into replay. */

#ifdef __KERNEL__
#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/prandom.h>
#include <linux/sprintf.h>
#include <linux/string.h>
#include <linux/time64.h>
#else
#include "kernel.h"
#endif

#include "state.h"

/* The pins of a panel. On the serial interface RS is CS, RW is SID and E is SCLK. */
enum sim_pin {
	PIN_DB0,
	PIN_RS = 8,
	PIN_RW,
	PIN_E,
	PIN_RESET,
	PIN_VDD,
	PIN_BACKLIGHT,
	PIN_COUNT,
};

#define NOT_WIRED	U32_MAX

/* Times in nanoseconds. */
struct sim_timing {
	u32 data;		/* from a data byte to the next, and from GDRAM Y to X */
	u32 command;		/* from any other byte to the next */
	u32 clear;		/* after Clear and Home */
};

struct sim_faults {
	struct rnd_state random;
	u32 flip;		/* the edge, counted from 1, that is to carry a wrong bit */
	u32 drop;		/* the edge that is to be lost */
	u32 fail_after;		/* transfers that work before... */
	u32 fail;		/* ...this many fail */
	u32 clock_percent;
	u32 idle_clock_percent;
	bool oled;		/* another client is on the I2C bus */
	bool stall;
	bool unplugged;		/* from I2C */
	bool busy;
	u8 stuck;		/* data lines */
	u8 stuck_levels;
	u8 swapped;
};

struct sim_panel {
	/* How it is wired. */
	u32 line[PIN_COUNT];
	bool serial;
	bool level_shifter;
	bool low_lines_grounded;
	bool backlight_active_low;
	u32 imitation;		/* the firmware of a TFT that plays an ST7920; 0 for a real chip */

	struct sim_state state;
	struct sim_timing timing;
	struct sim_faults faults;

	/* The host's side of the lines. */
	u64 driven;
	u16 pins[64];		/* a bit for each pin that a line goes to */

	/* The port. */
	bool level[PIN_COUNT];
	u64 changed[PIN_COUNT];
	u8 data;		/* DB0-DB7 again, and when any of them changed */
	u64 data_changed;
	u64 rose;
	u64 last_bit;
	u64 ready;
	u64 ready_in_burst;
	bool burst_rs;
	bool lose_byte;
	u8 ones;		/* in a row, on the serial interface */
	s8 bits;		/* since the sync; negative before one */
	u8 header;
	u16 shifter;
	bool second_nibble;
	u8 latch;

	/* The controller. */
	bool low_byte;
	bool expect_x;
	bool dummy_read;
	u8 dropped;		/* where an imitation puts data that it ignores */
	u64 harmful_since;
	u64 one_line_since;	/* while the display was on; or 0 */
};

__printf(2, 3) void sim_breach(struct sim_panel *panel, const char *format, ...);

/* The controller models. They return how long an instruction keeps the chip busy. */
u32 sim_st7920_instruction(struct sim_panel *panel, u8 code, u64 now);
u8 *sim_st7920_access(struct sim_panel *panel, bool writing);
void sim_st7920_check_rest(struct sim_panel *panel, u64 now);
u32 sim_st7066_instruction(struct sim_panel *panel, u8 code, u64 now);
u8 *sim_st7066_access(struct sim_panel *panel, bool writing);
u32 sim_basic_instruction(struct sim_panel *panel, u8 code);
void sim_shift(struct sim_panel *panel, bool left);

/* The port, between the pins and the controller. */
void sim_power_up(struct sim_panel *panel, u64 now);
void sim_execute(struct sim_panel *panel, bool rs, u8 byte, u64 now);
void sim_shift_in(struct sim_panel *panel, bool bit, u64 now);
void sim_serial_clock(struct sim_panel *panel, bool bit, u64 now);
void sim_set_pin(struct sim_panel *panel, enum sim_pin pin, bool level, u64 now);
bool sim_get_data_pin(struct sim_panel *panel, unsigned int pin, u64 now);

/* The wires, between the host's lines and the pins. */
void sim_connect(struct sim_panel *panel, u64 now);
void sim_preset_lines(struct sim_panel *panel, u64 mask, bool high);
void sim_set_lines(struct sim_panel *panel, u64 mask, u64 levels, bool drive, u64 now);
bool sim_get_line(struct sim_panel *panel, unsigned int line, u64 now);

/* Counts a transfer of SPI or I2C, and tells whether it is to fail. */
static inline bool sim_fails(struct sim_faults *faults)
{
	if (!faults->fail)
		return false;
	if (faults->fail_after) {
		faults->fail_after--;
		return false;
	}

	faults->fail--;

	return true;
}

static inline void sim_note_level(struct sim_panel *panel, enum sim_pin pin, bool level)
{
	panel->level[pin] = level;
	if (pin < PIN_RS)
		panel->data = (panel->data & ~(1 << pin)) | level << pin;
}

static inline bool sim_is_st7066(const struct sim_panel *panel)
{
	return panel->state.controller == SIM_ST7066;
}

static inline bool sim_is_four_bit(const struct sim_panel *panel)
{
	return !panel->serial && panel->line[PIN_DB0] == NOT_WIRED;
}

static inline u32 sim_random(struct sim_panel *panel)
{
	return prandom_u32_state(&panel->faults.random);
}

#endif
