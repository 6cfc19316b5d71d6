/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_REPAIR_H
#define ST7920_REPAIR_H

#include <linux/ktime.h>
#include <linux/types.h>

struct st7920;
struct st7920_view;

/**
 * struct st7920_repair - the sweep that rewrites the chip, a step at a time
 * @interval_ms: the time for a sweep, or 0 for none; under &st7920.lock
 * @requested: a sweep is wanted now; under &st7920.lock
 * @step_ns: the time between steps, or 0
 * @due: when the next step is
 * @rush: steps that remain of a requested sweep
 * @next: the line to rewrite next, or %ST7920_LINES for the registers
 * @sweeps: how many have been completed
 *
 * Apart from the first two members, this belongs to the worker.
 */
struct st7920_repair {
	unsigned int interval_ms;
	bool requested;
	s64 step_ns;
	ktime_t due;
	unsigned int rush;
	unsigned int next;
	unsigned long sweeps;
};

void st7920_forget_registers(struct st7920 *lcd);
bool st7920_repair_plan(struct st7920 *lcd, const struct st7920_view *view);
unsigned int st7920_repair_step(struct st7920 *lcd, const struct st7920_view *view);
bool st7920_repair_is_due(const struct st7920_repair *repair);

#endif
