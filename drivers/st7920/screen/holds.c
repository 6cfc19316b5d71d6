// SPDX-License-Identifier: GPL-2.0-only
/* The holds on the backlight: of open files, of dialogs' windows and of the message. */

#include "holds.h"

void st7920_holds_set(struct st7920_holds *holds, struct st7920_hold *hold, int percent)
{
	if (list_empty(&hold->link))
		list_add(&hold->link, &holds->list);
	hold->percent = percent;
	holds->changes++;
}

void st7920_holds_end(struct st7920_holds *holds, struct st7920_hold *hold)
{
	holds->changes += !list_empty(&hold->link);
	list_del_init(&hold->link);
}

struct st7920_light st7920_holds_light(const struct st7920_holds *holds)
{
	struct st7920_light light = { .changes = holds->changes };
	const struct st7920_hold *hold;

	list_for_each_entry(hold, &holds->list, link) {
		light.held = true;
		if (hold->percent == ST7920_HOLD_ALWAYS_ON ||
		    (hold->percent == ST7920_HOLD_ON && !light.has_percent)) {
			light.never_dark = true;
		} else if (!light.has_percent) {
			light.has_percent = true;
			light.percent = hold->percent;
		}
	}

	return light;
}
