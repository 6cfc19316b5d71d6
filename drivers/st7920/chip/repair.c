// SPDX-License-Identifier: GPL-2.0-only
/*
 * Noise can change anything in the chip, and nothing tells of it. So a sweep
 * forgets what was sent, and the worker sends it again: first the framing, then
 * one line in each round, and last the registers.
 *
 * The framing of a 4-bit bus can show, so it is restored only once a sweep. The
 * lines follow at once, as they are sure to arrive only until the next fault.
 */

#include "controller.h"
#include "repair.h"

/* The background sweep gets one part in this many of the time: a tenth, with waking up. */
#define SHARE		11

void st7920_repair_plan(struct st7920_repair *repair, const struct st7920_view *view,
			unsigned int interval_ms)
{
	/* Waking sends everything, so the first interval starts then. */
	if (!view->on) {
		repair->left = 0;
		interval_ms = 0;
	}
	if (!repair->interval_ms)
		repair->began = ktime_get();
	repair->interval_ms = interval_ms;
}

/* Begins a sweep, or makes the one that is under way go full circle from where it is. */
void st7920_repair_begin(struct st7920_repair *repair, struct st7920_chip *chip,
			 const struct st7920_view *view, bool requested)
{
	unsigned int line;

	repair->left = 1;
	for (line = 0; line < ST7920_LINES; line++)
		repair->left += !!chip->controller->used(view, line);

	repair->requested = requested;
	repair->began = ktime_get();
	repair->cost_ns = 0;
	chip->framed = false;
}

ktime_t st7920_repair_next(const struct st7920_repair *repair)
{
	s64 ns = (s64)repair->interval_ms * NSEC_PER_MSEC;

	if (repair->left)
		return 0;

	if (!ns)
		return KTIME_MAX;

	/* A fault at the start of one sweep is mended only by the end of the next. */
	return ktime_add_ns(repair->began, max(ns - repair->cost_ns, SHARE * repair->cost_ns));
}

/* Returns the line that it has forgotten, or %ST7920_LINES for the registers. */
unsigned int st7920_repair_step(struct st7920_repair *repair, struct st7920_chip *chip,
				const struct st7920_view *view)
{
	unsigned int line = repair->next;

	if (!repair->left)
		st7920_repair_begin(repair, chip, view, false);
	repair->left--;

	/* A line that is out of view is not repaired, so it has to be sent when it comes back. */
	while (line < ST7920_LINES && !chip->controller->used(view, line))
		chip->known[line++] = 0;

	if (line < ST7920_LINES) {
		chip->known[line] = 0;
		repair->next = line + 1;
	} else {
		chip->regs = (struct st7920_registers){ .function = chip->regs.function };
		repair->next = 0;
		repair->sweeps++;
	}

	return line;
}
