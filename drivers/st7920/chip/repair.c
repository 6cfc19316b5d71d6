// SPDX-License-Identifier: GPL-2.0-only
/*
 * Noise can change anything in the chip, and the driver cannot detect that. So a refresh marks the
 * chip's state as unknown, and the worker sends it again. The worker first brings the chip back in
 * step on where a byte starts, then sends one block of RAM each time it runs, and last the
 * registers.
 *
 * On a 4-bit bus, bringing the chip in step can be visible, so it is done only once a refresh. The
 * RAM follows at once, as the chip stays in step only until the next fault.
 */

#include "controller.h"
#include "repair.h"

/* The background refresh gets at most 1/SHARE of the time: about a tenth, with its wake-ups. */
#define SHARE		11

void st7920_repair_plan(struct st7920_repair *repair, const struct st7920_view *view,
			unsigned int interval_ms)
{
	/* Stop refreshing while the display is off, as turning it on sends everything anyway. */
	if (!view->on) {
		repair->left = 0;
		interval_ms = 0;
	}
	if (!repair->interval_ms)
		repair->began = ktime_get();
	repair->interval_ms = interval_ms;
}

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

	/*
	 * Start the next refresh early by the time that one takes, so that even a fault just after
	 * one has begun is repaired within the interval. But leave enough of a gap that refreshes
	 * take at most 1/SHARE of the time.
	 */
	return ktime_add_ns(repair->began, max(ns - repair->cost_ns, SHARE * repair->cost_ns));
}

unsigned int st7920_repair_step(struct st7920_repair *repair, struct st7920_chip *chip,
				const struct st7920_view *view)
{
	unsigned int line = repair->next;

	if (!repair->left)
		st7920_repair_begin(repair, chip, view, false);
	repair->left--;

	/* Skip RAM that is not on the display, but mark it to be sent when it comes into view. */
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
