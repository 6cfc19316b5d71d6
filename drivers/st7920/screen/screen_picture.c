// SPDX-License-Identifier: GPL-2.0-only
/* The calls through which the DRM code draws the screen's picture. */

#include "internal.h"

/* End the wait for a dialog if a program has graphics. The console's cursor must not end it. */
static void st7920_picture_ends_wait(struct st7920_screen *screen)
{
	struct st7920_picture *picture = &screen->scene.picture;

	if (screen->waiting && picture->shown && !st7920_picture_is_blank(picture))
		screen->waiting = false;
}

void st7920_screen_begin_picture(struct st7920_screen *screen)
{
	mutex_lock(&screen->lock);
	st7920_picture_ends_wait(screen);
	st7920_chipset_pause(screen->chipset);
}

u8 *st7920_screen_pixel(struct st7920_screen *screen, int x, int y, int *stride)
{
	return st7920_picture_change(&screen->scene.picture, x, y, stride);
}

void st7920_screen_end_picture(struct st7920_screen *screen, bool shown, unsigned int shades)
{
	screen->scene.picture.shades = shades;
	screen->scene.picture.shown = shown;
	st7920_picture_ends_wait(screen);
	st7920_screen_redraw(screen);
	st7920_chipset_unpause(screen->chipset);
	mutex_unlock(&screen->lock);
}
