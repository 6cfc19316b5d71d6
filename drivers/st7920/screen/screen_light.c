// SPDX-License-Identifier: GPL-2.0-only
/* The calls through which programs hold the backlight. */

#include <linux/cleanup.h>
#include <linux/slab.h>

#include "internal.h"

int st7920_light_hold(struct st7920_screen *screen, struct st7920_hold **hold, unsigned int percent)
{
	if (percent > 100)
		return -ERANGE;

	guard(mutex)(&screen->lock);

	if (!*hold) {
		*hold = kmalloc(sizeof(**hold), GFP_KERNEL_ACCOUNT);
		if (!*hold)
			return -ENOMEM;

		INIT_LIST_HEAD(&(*hold)->link);
	}
	st7920_holds_set(&screen->holds, *hold, percent);
	st7920_screen_update(screen);

	return 0;
}

void st7920_light_release(struct st7920_screen *screen, struct st7920_hold *hold)
{
	guard(mutex)(&screen->lock);

	st7920_holds_end(&screen->holds, hold);
	kfree(hold);
	st7920_screen_update(screen);
}

void st7920_light_free_all(struct st7920_screen *screen)
{
	struct st7920_hold *hold, *next;

	/* Those with no percentage are parts of windows. */
	list_for_each_entry_safe(hold, next, &screen->holds.list, link)
		if (hold->percent >= 0)
			kfree(hold);
}

void st7920_light_renew(struct st7920_screen *screen)
{
	guard(mutex)(&screen->lock);

	if (list_empty(&screen->holds.list))
		return;

	screen->holds.changes++;
	st7920_screen_update(screen);
}

int st7920_light_held_level(struct st7920_screen *screen)
{
	return st7920_chipset_held_level(screen->chipset);
}

void st7920_light_was_set(struct st7920_screen *screen)
{
	st7920_chipset_level_was_set(screen->chipset);
}
