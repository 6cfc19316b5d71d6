// SPDX-License-Identifier: GPL-2.0-only
/*
 * Noise can change anything in the chip, and nothing tells of it. So a sweep
 * forgets what was sent, one line at a time and then the registers, and the
 * worker sends it again. Each step forgets the framing too: a line written
 * after a fault is then sure to arrive, and one sweep repairs everything.
 */

#include <linux/math64.h>

#include "controller.h"
#include "repair.h"

/* A sweep is this many steps shorter than its interval, as timers fire late. */
#define SPARE_STEPS	2

void st7920_repair_plan(struct st7920_repair *repair, const struct st7920_chip *chip,
			const struct st7920_view *view, unsigned int interval_ms)
{
	unsigned int line, steps = 1;
	s64 step_ns;

	for (line = 0; line < ST7920_LINES; line++)
		steps += !!chip->controller->used(view, line);

	step_ns = div_u64((u64)interval_ms * NSEC_PER_MSEC, steps + SPARE_STEPS);
	if (!view->on)
		step_ns = 0;
	if (step_ns != repair->step_ns) {
		/* A change of view does not put off a step that was due sooner. */
		ktime_t due = ktime_add_ns(ktime_get(), step_ns);

		repair->due = repair->step_ns ? min(repair->due, due) : due;
		repair->step_ns = step_ns;
	}

	repair->steps = steps;
}

/* Has a whole sweep done now, a step each round. */
void st7920_repair_rush(struct st7920_repair *repair)
{
	repair->rush = repair->steps;
}

bool st7920_repair_is_due(const struct st7920_repair *repair)
{
	return repair->step_ns && !ktime_before(ktime_get(), repair->due);
}

/* Returns the line that it has forgotten, or %ST7920_LINES for the registers. */
unsigned int st7920_repair_step(struct st7920_repair *repair, struct st7920_chip *chip,
				const struct st7920_view *view)
{
	unsigned int line = repair->next;

	/* A bus that is too slow for the interval does not build up a debt. */
	if (st7920_repair_is_due(repair))
		repair->due = max(ktime_add_ns(repair->due, repair->step_ns),
				  ktime_sub_ms(ktime_get(), 100));
	if (repair->rush)
		repair->rush--;

	/* A line that is out of view is not repaired, so it has to be sent when it comes back. */
	while (line < ST7920_LINES && !chip->controller->used(view, line))
		chip->known[line++] = 0;

	if (line < ST7920_LINES) {
		chip->framed = false;
		chip->known[line] = 0;
		repair->next = line + 1;
	} else {
		st7920_chip_forget_registers(chip);
		repair->next = 0;
		repair->sweeps++;
	}

	return line;
}
