// SPDX-License-Identifier: GPL-2.0-only
/* Renders the screen after a change, passes the RAM contents to the chip layer, and runs timers. */

#include <linux/cleanup.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>

#include "internal.h"

/* About half the blink period of the chip's own cursor. */
#define BLINK_MS	400
#define FLASH_MS	4000
#define WAIT_MS		500

static bool st7920_screen_blinks(const struct st7920_screen *screen)
{
	return screen->scene.charset.small && screen->scene.text.cursor == ST7920_CURSOR_BLINK;
}

void st7920_screen_show(struct st7920_screen *screen)
{
	const struct st7920_text *text = &screen->scene.text;

	if (!screen->waiting)
		st7920_chipset_show(screen->chipset, screen->wanted);

	if (st7920_text_moves(text))
		queue_delayed_work(system_freezable_wq, &screen->marquee,
				   msecs_to_jiffies(text->step_ms));
	if (st7920_screen_blinks(screen))
		queue_delayed_work(system_freezable_wq, &screen->blink, msecs_to_jiffies(BLINK_MS));
}

void st7920_screen_redraw(struct st7920_screen *screen)
{
	lockdep_assert_held(&screen->lock);

	st7920_stack_render(screen, true);
	st7920_screen_show(screen);
}

void st7920_screen_update(struct st7920_screen *screen)
{
	screen->waiting = false;
	st7920_screen_redraw(screen);
}

void st7920_screen_wait(struct st7920_screen *screen)
{
	screen->waiting = true;
	mod_delayed_work(system_freezable_wq, &screen->wait_timer, msecs_to_jiffies(WAIT_MS));
}

static void st7920_screen_end_wait(struct work_struct *work)
{
	struct st7920_screen *screen = container_of(work, struct st7920_screen, wait_timer.work);

	guard(mutex)(&screen->lock);

	/* Another wait may have begun while this work waited for the lock. */
	if (screen->waiting && !delayed_work_pending(&screen->wait_timer))
		st7920_screen_update(screen);
}

void st7920_screen_write_codes(struct st7920_screen *screen, const u8 *bytes, size_t len)
{
	guard(mutex)(&screen->lock);

	st7066_charlcd_write(&screen->charlcd, &screen->scene, bytes, len);
	if (screen->charlcd.flash) {
		screen->charlcd.flash = false;
		screen->scene.flashing = true;
		mod_delayed_work(system_freezable_wq, &screen->flash, msecs_to_jiffies(FLASH_MS));
	}

	st7920_screen_update(screen);
}

const struct st7920_shape *st7920_screen_shape(const struct st7920_screen *screen)
{
	return &screen->shape;
}

void st7920_screen_refresh(struct st7920_screen *screen)
{
	st7920_chipset_refresh(screen->chipset);
}

int st7920_screen_sync(struct st7920_screen *screen)
{
	scoped_guard(mutex, &screen->lock)
		if (screen->waiting)
			st7920_screen_update(screen);

	return st7920_chipset_sync(screen->chipset);
}

static void st7920_screen_step(struct work_struct *work)
{
	struct st7920_screen *screen = container_of(work, struct st7920_screen, marquee.work);

	guard(mutex)(&screen->lock);

	screen->scene.text.now = ktime_to_ms(ktime_get());
	st7920_text_step(&screen->scene.text);
	st7920_screen_redraw(screen);
}

static void st7920_screen_blink(struct work_struct *work)
{
	struct st7920_screen *screen = container_of(work, struct st7920_screen, blink.work);

	guard(mutex)(&screen->lock);

	screen->scene.blinked = !screen->scene.blinked;
	st7920_screen_redraw(screen);
}

static void st7920_screen_end_flash(struct work_struct *work)
{
	struct st7920_screen *screen = container_of(work, struct st7920_screen, flash.work);

	guard(mutex)(&screen->lock);

	/* End the backlight's flash, unless another began while this work waited for the lock. */
	screen->scene.flashing = delayed_work_pending(&screen->flash);
	st7920_screen_redraw(screen);
}

void st7920_screen_init_timers(struct st7920_screen *screen)
{
	INIT_DELAYED_WORK(&screen->marquee, st7920_screen_step);
	INIT_DELAYED_WORK(&screen->blink, st7920_screen_blink);
	INIT_DELAYED_WORK(&screen->flash, st7920_screen_end_flash);
	INIT_DELAYED_WORK(&screen->wait_timer, st7920_screen_end_wait);
}
