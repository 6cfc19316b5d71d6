/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_REPAIR_H
#define ST7920_REPAIR_H

#include <linux/ktime.h>
#include <linux/types.h>

struct st7920_chip;
struct st7920_view;

/* The progress of one chip's refresh. */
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

/* Begin a refresh. One that is under way goes on from where it is, through all lines again. */
void st7920_repair_begin(struct st7920_repair *repair, struct st7920_chip *chip,
			 const struct st7920_view *view, bool requested);

/* Return when the next step of a refresh is due, or %KTIME_MAX for never. */
ktime_t st7920_repair_next(const struct st7920_repair *repair);

/*
 * Mark the next line of RAM as unknown, so that it is sent again, and return
 * its number. After the last line, mark the registers and return %ST7920_LINES.
 */
unsigned int st7920_repair_step(struct st7920_repair *repair, struct st7920_chip *chip,
				const struct st7920_view *view);

#endif
