/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_REPAIR_H
#define ST7920_REPAIR_H

#include <linux/ktime.h>
#include <linux/types.h>

struct st7920_chip;
struct st7920_view;

struct st7920_repair {
	unsigned int interval_ms;	/* of the background sweep, or 0 for none */
	ktime_t began;			/* the last sweep */
	s64 cost_ns;			/* what that has taken so far */
	unsigned int left;		/* steps that remain of it */
	bool requested;			/* it is not one of the background */
	unsigned int next;		/* a line, or %ST7920_LINES for the registers */
	unsigned long sweeps;
};

void st7920_repair_plan(struct st7920_repair *repair, const struct st7920_view *view,
			unsigned int interval_ms);
void st7920_repair_begin(struct st7920_repair *repair, struct st7920_chip *chip,
			 const struct st7920_view *view, bool requested);

/* When the next step is due. */
ktime_t st7920_repair_next(const struct st7920_repair *repair);
unsigned int st7920_repair_step(struct st7920_repair *repair, struct st7920_chip *chip,
				const struct st7920_view *view);

#endif
