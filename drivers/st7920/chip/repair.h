/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_REPAIR_H
#define ST7920_REPAIR_H

#include <linux/ktime.h>
#include <linux/types.h>

struct st7920_chip;
struct st7920_view;

/* The progress of one chip's refresh, which resends all RAM and registers to repair faults. */
struct st7920_repair {
	unsigned int interval_ms;	/* between background refreshes, or 0 for none */
	ktime_t began;			/* when the last refresh began */
	s64 cost_ns;			/* the time that the refresh has taken so far */
	unsigned int left;		/* steps that remain of the refresh */
	bool requested;			/* the refresh was asked for, and is not periodic */
	unsigned int next;		/* a line, or %ST7920_LINES for the registers */
	unsigned long sweeps;
};

/* Set the interval of the background refresh. No refresh runs while the display is off. */
void st7920_repair_plan(struct st7920_repair *repair, const struct st7920_view *view,
			unsigned int interval_ms);

/*
 * Begin a refresh, which resends all RAM and registers. If one is under way, go on from its
 * position and wrap around, so that everything is still sent once more.
 */
void st7920_repair_begin(struct st7920_repair *repair, struct st7920_chip *chip,
			 const struct st7920_view *view, bool requested);

/* Return when a refresh is next due to resend part of the chip's state, or %KTIME_MAX. */
ktime_t st7920_repair_next(const struct st7920_repair *repair);

/*
 * Take one step of a refresh: mark the next block of the chip's RAM as unknown, so that it is sent
 * again, and return its number. After the last block, mark the registers and return %ST7920_LINES.
 */
unsigned int st7920_repair_step(struct st7920_repair *repair, struct st7920_chip *chip,
				const struct st7920_view *view);

#endif
