/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_SCREEN_H
#define ST7920_SCREEN_H

/*
 * The screen layer: what is to be shown. Each call takes the locks that it needs,
 * and none but st7920_screen_sync() waits for the bus.
 */

#include <linux/types.h>

#include "layout/shade.h"
#include "text/write.h"

struct device;
struct st7920_chipset;
struct st7920_hold;
struct st7920_screen;
struct st7920_window;
struct wait_queue_head;

/* The time of one scan of the display: the ST7920 takes 33 lines of 300 clocks at 540 kHz. */
#define ST7920_SCAN_US		18315

/* What never changes about a screen. */
struct st7920_shape {
	bool graphics;
	bool one_line;		/* a character LCD of one row that is addressed straight through */
	u32 width;		/* in pixels, before rotation; 0 on a character LCD */
	u32 height;
	u32 rotation;
	u8 glyphs;
	u8 glyph_width;
	u8 glyph_height;
};

/* Create the screen of an ST7920 panel, which lasts until @dev is unbound. */
struct st7920_screen *st7920_screen_create(struct device *dev, unsigned int chips, bool described);

/* Create the screen of a character LCD, which lasts until @dev is unbound. */
struct st7920_screen *st7066_screen_create(struct device *dev, unsigned int chips, bool described);

/* Connect a new screen to @chipset, which drives its controllers. Until then it shows nothing. */
int st7920_screen_attach(struct st7920_screen *screen, struct st7920_chipset *chipset,
			 struct device *dev);

/* Return the fixed properties of a screen. */
const struct st7920_shape *st7920_screen_shape(const struct st7920_screen *screen);

enum st7920_setting {
	ST7920_MODE,		/* overlay, xor, text or graphics */
	ST7920_SHIFT,
	ST7920_SCROLL,
	ST7920_INVERT,
	ST7920_THRESHOLD,
	ST7920_DITHER,
	ST7920_REVERSED,	/* a bit for each row */
	ST7920_CURSOR,		/* off, underline, blink or both */
	ST7920_STEP_MS,
	ST7920_PAUSE_MS,
	ST7920_MESSAGE_MS,
	ST7920_REFRESH_MS,
	ST7920_DATA_US,
	ST7920_COMMAND_US,

	/* The remaining settings are read-only. */
	ST7920_COLUMNS,
	ST7920_ROWS,
	ST7920_SMALL,
};

/* Return the value of a setting. */
unsigned int st7920_screen_get(struct st7920_screen *screen, enum st7920_setting setting);

/* Change a setting. Fails with -ERANGE. */
int st7920_screen_set(struct st7920_screen *screen, enum st7920_setting setting,
		      unsigned int value);

/* Get the position of the cursor. */
void st7920_screen_get_cursor(struct st7920_screen *screen, unsigned int *row,
			      unsigned int *column);

/* Move the cursor. Fails with -ERANGE. */
int st7920_screen_set_cursor(struct st7920_screen *screen, unsigned int row, unsigned int column);

/* Copy a user-defined glyph to @rows, which has %ST7920_MAX_GLYPH_ROWS elements. */
void st7920_screen_get_glyph(struct st7920_screen *screen, unsigned int glyph, u16 *rows);

/* Define a glyph from @rows, which has %ST7920_MAX_GLYPH_ROWS elements. */
void st7920_screen_set_glyph(struct st7920_screen *screen, unsigned int glyph, const u16 *rows);

/*
 * Write text to the screen or to one row. Fonts are requested for @node, the class device, as the
 * firmware loader adds a devres, which the panel's own device may no longer accept.
 */
int st7920_screen_write(struct st7920_screen *screen, struct device *node,
			const struct st7920_write *write);

/* Select the small or the large font; a change clears the text. Fails with -ENOENT or -EINTR. */
int st7920_screen_set_font(struct st7920_screen *screen, struct device *node, bool small);

/* Interpret bytes that were written to /dev/lcdN. */
void st7920_screen_write_codes(struct st7920_screen *screen, const u8 *bytes, size_t len);

/* Print a row, or all text if @row is negative, and return the length. @utf8 holds PAGE_SIZE. */
size_t st7920_screen_read(struct st7920_screen *screen, int row, char *utf8);

/* Lock the screen for changes to its picture, until st7920_screen_end_picture(). */
void st7920_screen_begin_picture(struct st7920_screen *screen);

/*
 * Return a pointer to the luma of pixel (@x, @y), in framebuffer coordinates, for changing its row.
 * The next pixel to the right is *@stride bytes on. Call st7920_screen_begin_picture() first.
 */
u8 *st7920_screen_pixel(struct st7920_screen *screen, int x, int y, int *stride);

/*
 * Show or hide the picture, and unlock the screen. @shades has the &enum st7920_shade flags for the
 * pixels that programs, as opposed to the console, have drawn.
 */
void st7920_screen_end_picture(struct st7920_screen *screen, bool shown, unsigned int shades);

/*
 * The kinds of window, from front to back. An %ST7920_IDLE_WINDOW is a background: it shows only
 * while the panel has no text or picture of its own.
 */
enum st7920_depth {
	ST7920_FAREWELL,
	ST7920_MESSAGE,
	ST7920_WINDOW,
	ST7920_IDLE_WINDOW,
};

/*
 * Replace or continue the timed message, or the text shown after a halt, as @depth says. Fails with
 * -EILSEQ, -EFBIG, -ERANGE, -ENOMEM or -EINTR.
 */
int st7920_message_write(struct st7920_screen *screen, enum st7920_depth depth,
			 struct device *node, const struct st7920_write *write);

/* Read from the text of the timed message, or of the one shown after a halt, as @depth says. */
ssize_t st7920_message_read(struct st7920_screen *screen, enum st7920_depth depth, char *buf,
			    loff_t offset, size_t count);

/* Show the farewell, the text set for after a halt, in front for good. False if there is none. */
bool st7920_farewell_show(struct st7920_screen *screen);

/*
 * Make a window for the calling process; it shows from its first write. The screen frees it when
 * it is closed or the device is unbound. Fails with -ENOMEM, or -EBUSY if too many are open.
 */
struct st7920_window *st7920_window_open(struct st7920_screen *screen, bool idle);

/* Remove a window from the display, and free it. */
void st7920_window_close(struct st7920_screen *screen, struct st7920_window *window);

/* Show text or a PBM in a window. Fails with -EILSEQ, -ENOMEM or -EINTR. */
int st7920_window_write(struct st7920_screen *screen, struct st7920_window *window,
			struct device *node, const char *bytes, size_t len);

/* Take up to @count bytes of the lines that tell when a window was shown and hidden. */
size_t st7920_window_read(struct st7920_screen *screen, struct st7920_window *window, char *buf,
			  size_t count);

/* Tell whether st7920_window_read() has anything to give. */
bool st7920_window_is_readable(struct st7920_screen *screen, struct st7920_window *window);

/* Have @readers woken whenever a window becomes readable. NULL ends that. */
void st7920_window_set_readers(struct st7920_screen *screen, struct wait_queue_head *readers);

/* Print a line for each window that shows, from front to back, into a page of sysfs. */
ssize_t st7920_window_list(struct st7920_screen *screen, char *buf);

/*
 * Hold the backlight at @percent. If *@hold is NULL, make a new hold, which the screen frees when
 * it is released or the device is unbound. Fails with -ERANGE or -ENOMEM.
 */
int st7920_light_hold(struct st7920_screen *screen, struct st7920_hold **hold,
		      unsigned int percent);

/* End a hold, and free it. */
void st7920_light_release(struct st7920_screen *screen, struct st7920_hold *hold);

/* Set the held level again, if there is one, as the kernel has changed the backlight. */
void st7920_light_renew(struct st7920_screen *screen);

/* Return the level that the backlight shows during a hold, or -1 if there is no hold. */
int st7920_light_held_level(struct st7920_screen *screen);

/* Note that the user has set the level. The driver cannot see that if it was the same as before. */
void st7920_light_was_set(struct st7920_screen *screen);

/* Read from a PBM image of the display. */
ssize_t st7920_screen_snapshot(struct st7920_screen *screen, struct device *node, char *buf,
			       loff_t offset, size_t count);

/* Start sending all RAM and registers to the panel again. */
void st7920_screen_refresh(struct st7920_screen *screen);

/* Wait until the display is up to date. Fails with -EIO, -ERESTARTSYS or -ENODEV. */
int st7920_screen_sync(struct st7920_screen *screen);

#endif
