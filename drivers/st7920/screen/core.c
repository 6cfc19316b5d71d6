// SPDX-License-Identifier: GPL-2.0-only
/* The way into the screen layer: locks the scene, moves it in time, and hands it down. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/slab.h>

#include "core.h"
#include "charset/font_loader.h"

/* Half the period of the chip's own cursor, near enough. */
#define BLINK_MS	400
#define FLASH_MS	4000
#define MARQUEE_MS	500
#define PAUSE_MS	1500
#define MESSAGE_MS	3000

static bool st7920_screen_blinks(const struct st7920_screen *screen)
{
	return screen->scene.charset.small && screen->scene.text.cursor == ST7920_CURSOR_BLINK;
}

/* Hands down what has been laid out. */
void st7920_screen_show(struct st7920_screen *screen)
{
	const struct st7920_text *text = &screen->scene.text;

	st7920_chipset_show(screen->chipset, screen->wanted);

	if (st7920_text_moves(text))
		queue_delayed_work(system_freezable_wq, &screen->marquee,
				   msecs_to_jiffies(text->step_ms));
	if (st7920_screen_blinks(screen))
		queue_delayed_work(system_freezable_wq, &screen->blink, msecs_to_jiffies(BLINK_MS));
}

void st7920_screen_update(struct st7920_screen *screen)
{
	lockdep_assert_held(&screen->lock);

	st7920_stack_render(screen, true);
	st7920_screen_show(screen);
}

/* Takes a piece of the stream of /dev/lcdN. */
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
	return st7920_chipset_sync(screen->chipset);
}

static void st7920_screen_step(struct work_struct *work)
{
	struct st7920_screen *screen = container_of(work, struct st7920_screen, marquee.work);

	guard(mutex)(&screen->lock);

	screen->scene.text.now = ktime_to_ms(ktime_get());
	st7920_text_step(&screen->scene.text);
	st7920_screen_update(screen);
}

static void st7920_screen_blink(struct work_struct *work)
{
	struct st7920_screen *screen = container_of(work, struct st7920_screen, blink.work);

	guard(mutex)(&screen->lock);

	screen->scene.blinked = !screen->scene.blinked;
	st7920_screen_update(screen);
}

static void st7920_screen_end_flash(struct work_struct *work)
{
	struct st7920_screen *screen = container_of(work, struct st7920_screen, flash.work);

	guard(mutex)(&screen->lock);

	/* Another may have begun while this waited for the lock. */
	screen->scene.flashing = delayed_work_pending(&screen->flash);
	st7920_screen_update(screen);
}

/* Disabled and not only cancelled, as each can queue the others. */
static void st7920_screen_release(void *data)
{
	struct st7920_screen *screen = data;
	unsigned int depth;

	disable_delayed_work_sync(&screen->marquee);
	disable_delayed_work_sync(&screen->blink);
	disable_delayed_work_sync(&screen->flash);
	disable_delayed_work_sync(&screen->message_timer);
	st7920_unload(&screen->scene.charset);

	st7920_window_free_all(screen);
	for (depth = 0; depth < ARRAY_SIZE(screen->messages); depth++) {
		kfree(screen->messages[depth]);
		kfree(screen->unfinished[depth]);
	}
}

int st7920_screen_attach(struct st7920_screen *screen, struct st7920_chipset *chipset,
			 struct device *dev)
{
	screen->chipset = chipset;
	screen->missed_at = jiffies;
	screen->scene.text.step_ms = MARQUEE_MS;
	screen->scene.text.grid.size = st7920_scene_size;
	screen->scene.text.pause_ms = PAUSE_MS;
	screen->message_ms = MESSAGE_MS;

	INIT_LIST_HEAD(&screen->stack);
	INIT_DELAYED_WORK(&screen->message_timer, st7920_message_timer);
	INIT_DELAYED_WORK(&screen->marquee, st7920_screen_step);
	INIT_DELAYED_WORK(&screen->blink, st7920_screen_blink);
	INIT_DELAYED_WORK(&screen->flash, st7920_screen_end_flash);

	return devm_mutex_init(dev, &screen->lock) ?:
	       devm_mutex_init(dev, &screen->load_lock) ?:
	       devm_add_action_or_reset(dev, st7920_screen_release, screen);
}
