// SPDX-License-Identifier: GPL-2.0-only
/* The settings of a screen, its cursor position and its user-defined glyphs. */

#include <linux/cleanup.h>
#include <linux/minmax.h>
#include <linux/stddef.h>
#include <linux/string.h>

#include "internal.h"

#define IN_SCENE(member)	offsetof(struct st7920_screen, scene.member)

/*
 * Where each setting is stored, and its range. @offset locates an unsigned int in struct
 * st7920_screen. If it is 0, the setting is a delay or interval in the chip layer, named by @time.
 */
static const struct {
	unsigned int offset;
	unsigned int min;
	unsigned int max;
	enum st7920_time time;
} st7920_settings[] = {
	[ST7920_MODE] = { IN_SCENE(mode), 0, ST7920_MODE_GRAPHICS },
	[ST7920_SHIFT] = { IN_SCENE(shift) },
	[ST7920_SCROLL] = { IN_SCENE(scroll), 0, ST7920_LINES - ST7920_GDRAM - 1 },
	[ST7920_INVERT] = { IN_SCENE(picture.invert), 0, 1 },
	[ST7920_THRESHOLD] = { IN_SCENE(picture.threshold), 1, 255 },
	[ST7920_DITHER] = { IN_SCENE(picture.dither), 0, 1 },
	[ST7920_REVERSED] = { IN_SCENE(text.reversed) },
	[ST7920_CURSOR] = { IN_SCENE(text.cursor), 0, ST7920_CURSOR_BLINK },
	[ST7920_STEP_MS] = { IN_SCENE(text.step_ms), 0, ST7920_MAX_MS },
	[ST7920_PAUSE_MS] = { IN_SCENE(text.pause_ms), 0, ST7920_MAX_MS },
	[ST7920_MESSAGE_MS] = { offsetof(struct st7920_screen, message_ms), 0, ST7920_MAX_MS },
	[ST7920_REFRESH_MS] = { .max = ST7920_MAX_MS, .time = ST7920_REFRESH_INTERVAL_MS },
	[ST7920_DATA_US] = { .max = ST7920_MAX_MS, .time = ST7920_DATA_DELAY_US },
	[ST7920_COMMAND_US] = { .max = ST7920_MAX_MS, .time = ST7920_COMMAND_DELAY_US },
	[ST7920_COLUMNS] = { IN_SCENE(text.grid.columns) },
	[ST7920_ROWS] = { IN_SCENE(text.grid.rows) },
};

static unsigned int *st7920_setting(struct st7920_screen *screen, enum st7920_setting setting)
{
	return (void *)screen + st7920_settings[setting].offset;
}

static unsigned int st7920_setting_max(const struct st7920_scene *scene,
				       enum st7920_setting setting)
{
	if (setting == ST7920_SHIFT)
		return scene->shifts - 1;
	if (setting == ST7920_REVERSED)
		return BIT(scene->text.grid.rows) - 1;

	return st7920_settings[setting].max;
}

unsigned int st7920_screen_get(struct st7920_screen *screen, enum st7920_setting setting)
{
	guard(mutex)(&screen->lock);

	if (setting == ST7920_SMALL)
		return screen->scene.charset.small;
	if (!st7920_settings[setting].offset)
		return st7920_chipset_time(screen->chipset, st7920_settings[setting].time);

	return *st7920_setting(screen, setting);
}

int st7920_screen_set(struct st7920_screen *screen, enum st7920_setting setting, unsigned int value)
{
	guard(mutex)(&screen->lock);

	if (value < st7920_settings[setting].min ||
	    value > st7920_setting_max(&screen->scene, setting))
		return -ERANGE;
	if (!st7920_settings[setting].offset)
		return st7920_chipset_set_time(screen->chipset, st7920_settings[setting].time,
					       value);

	*st7920_setting(screen, setting) = value;
	if (setting == ST7920_STEP_MS) {
		cancel_delayed_work(&screen->marquee);
		st7920_text_set_step(&screen->scene.text, value);
	}
	st7920_screen_update(screen);

	return 0;
}

void st7920_screen_get_cursor(struct st7920_screen *screen, unsigned int *row, unsigned int *column)
{
	const struct st7920_text *text = &screen->scene.text;

	guard(mutex)(&screen->lock);

	/* Report at most the last column, although /dev/lcdN can move the cursor past it. */
	*row = text->cursor_row;
	*column = min(text->cursor_column, text->grid.columns - 1);
}

int st7920_screen_set_cursor(struct st7920_screen *screen, unsigned int row, unsigned int column)
{
	struct st7920_text *text = &screen->scene.text;

	guard(mutex)(&screen->lock);

	if (row >= text->grid.rows || column >= text->grid.columns)
		return -ERANGE;

	text->cursor_row = row;
	text->cursor_column = column;
	st7920_screen_update(screen);

	return 0;
}

void st7920_screen_get_glyph(struct st7920_screen *screen, unsigned int glyph, u16 *rows)
{
	guard(mutex)(&screen->lock);

	memcpy(rows, screen->glyphs[glyph], sizeof(*screen->glyphs));
}

void st7920_screen_set_glyph(struct st7920_screen *screen, unsigned int glyph, const u16 *rows)
{
	guard(mutex)(&screen->lock);

	memcpy(screen->glyphs[glyph], rows, sizeof(*screen->glyphs));
	st7920_screen_update(screen);
}
