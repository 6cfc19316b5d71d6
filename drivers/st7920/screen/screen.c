// SPDX-License-Identifier: GPL-2.0-only
/* The way into the screen layer: locks the scene, moves it in time, and hands it down. */

#include <linux/cleanup.h>
#include <linux/devm-helpers.h>
#include <linux/jiffies.h>

#include "screen.h"

void st7920_screen_update(struct st7920_screen *screen)
{
	const struct st7920_text *text = &screen->scene.text;

	lockdep_assert_held(&screen->lock);

	screen->layout->compose(&screen->scene, &screen->wanted);
	st7920_chipset_show(screen->chipset, &screen->wanted);

	if (st7920_text_moves(text))
		queue_delayed_work(system_freezable_wq, &screen->marquee,
				   msecs_to_jiffies(text->step_ms));
}

int st7920_screen_write(struct st7920_screen *screen, const struct st7920_piece *piece)
{
	int ret;

	st7920_charset_prepare(&screen->scene.charset, piece->utf8, piece->len);

	guard(mutex)(&screen->lock);

	ret = st7920_text_write(&screen->scene.text, piece);
	if (ret > 0)
		st7920_screen_update(screen);

	return min(ret, 0);
}

int st7920_screen_write_row(struct st7920_screen *screen, unsigned int row, const char *utf8,
			    size_t len)
{
	int ret;

	st7920_charset_prepare(&screen->scene.charset, utf8, len);

	guard(mutex)(&screen->lock);

	ret = st7920_text_write_row(&screen->scene.text, row, utf8, len);
	if (!ret)
		st7920_screen_update(screen);

	return ret;
}

void st7920_screen_set_pace(struct st7920_screen *screen, unsigned int step_ms)
{
	guard(mutex)(&screen->lock);

	cancel_delayed_work(&screen->marquee);
	st7920_text_set_pace(&screen->scene.text, step_ms);
	st7920_screen_update(screen);
}

static void st7920_screen_step(struct work_struct *work)
{
	struct st7920_screen *screen = container_of(work, struct st7920_screen, marquee.work);

	guard(mutex)(&screen->lock);

	st7920_text_step(&screen->scene.text);
	st7920_screen_update(screen);
}

static unsigned int st7920_screen_width(const struct st7920_grid *grid, u32 c)
{
	const struct st7920_screen *screen =
		container_of_const(grid, struct st7920_screen, scene.text.grid);
	struct st7920_symbol symbol = screen->layout->lookup(&screen->scene.charset, c);

	return symbol.source == ST7920_MISSING ? 0 : symbol.width;
}

/* The scene has been configured, which comes before the panel is given power. */
int st7920_screen_init(struct st7920_screen *screen, const struct st7920_layout *layout,
		       struct st7920_chipset *chipset, struct device *dev)
{
	screen->layout = layout;
	screen->chipset = chipset;
	screen->scene.text.grid.width = st7920_screen_width;

	return devm_mutex_init(dev, &screen->lock) ?:
	       devm_delayed_work_autocancel(dev, &screen->marquee, st7920_screen_step);
}
