/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_STATE_H
#define SIM_STATE_H

/* What a virtual panel's "state" file in debugfs holds. */

#include <linux/types.h>

#define SIM_DEBUGFS	"st7920-sim"

enum sim_controller { SIM_ST7920_GB, SIM_ST7920_BIG5, SIM_ST7066 };
enum sim_rom { SIM_A00, SIM_A02, SIM_CYRILLIC, SIM_SHARED, SIM_ROMS };
enum sim_ram { SIM_DDRAM, SIM_CGRAM, SIM_GDRAM };

/* The registers, by the names in the data sheets. */
struct sim_registers {
	__u8 dl, re, g, n, sr;
	__u8 d, c, b;
	__u8 id, s;
	__u8 standby;
	__u8 reversed;		/* a bit for each line of DDRAM */
	__u8 shift;		/* to the left */
	__u8 scroll;
	__u8 ram;		/* the enum sim_ram that the address counter points into */
	__u8 ac;
	__u8 y;			/* the vertical address of GDRAM */
};

/* An ST7920 has the high byte of each word first. An ST7066 uses part of the first two RAMs. */
struct sim_chip {
	struct sim_registers regs;
	__u8 ddram[128];
	__u8 cgram[128];
	__u8 gdram[64][32];
};

/* Of a panel with two controllers, the counters are those of both together. */
struct sim_state {
	__u64 changed_ns;	/* CLOCK_MONOTONIC, when RAM last got a new value */
	__u64 busy_ns;		/* for how long the chip has been busy */
	__u64 one_line_ns;	/* the longest that a lit ST7066 was out of two-line mode */
	__u64 lines;		/* the levels of the host's GPIOs */
	__u32 bytes;		/* instructions and data that reached the chip */
	__u32 cpu_ns;		/* CPU time since "count-cpu", less the model's own; it wraps */
	__u32 clears;
	__u32 reads;		/* read cycles of the bus */
	__u32 line_reads;	/* reads of a GPIO */
	__u32 turns;		/* lines made outputs, less those made inputs */
	__u32 failures;		/* transfers that were made to fail */
	__u32 messages;		/* on I2C */
	__u32 longest_transfer;	/* on SPI, in bytes */
	__u32 one_lines;	/* times that a lit ST7066 was out of two-line mode */
	__u32 resyncs;		/* times that a lit panel's 4-bit bus went through 8-bit mode */
	__u32 standbys;
	__u32 unproven;		/* steps that the data sheet allows, but no proven driver takes */
	__u32 breaches;
	char first_breach[100];

	__u16 width, height;	/* in dots on an ST7920, in characters on an ST7066 */
	__u8 controller;
	__u8 rom;		/* of an ST7066 */
	__u8 powered;
	__u8 backlight;
	__u8 fault_pending;	/* a flip or a drop still waits for its edge */
	__u8 brightness;	/* of a PWM backlight, in per cent */
	__u8 chips;
	__u8 split;		/* one row, whose right half is the second line of DDRAM */
	struct sim_chip chip;	/* the upper one, or the only one */
	struct sim_chip lower;
};

#endif
