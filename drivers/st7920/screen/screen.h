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
struct st7920_screen;
struct st7920_window;

/* The ST7920 scans the glass in 33 lines of 300 clocks at 540 kHz. */
#define ST7920_SCAN_US		18315

/* What never changes about a screen. */
struct st7920_shape {
	bool graphics;
	bool one_line;		/* a character LCD of one row that is addressed straight through */
	u32 width;		/* of the glass as it is scanned; 0 on a character LCD */
	u32 height;
	u32 rotation;
	u8 glyphs;
	u8 glyph_width;
	u8 glyph_height;
};

/* Each lasts until @dev is unbound, and shows nothing until it has been given a chipset. */
struct st7920_screen *st7920_screen_create(struct device *dev, unsigned int chips, bool described);
struct st7920_screen *st7066_screen_create(struct device *dev, unsigned int chips, bool described);
int st7920_screen_attach(struct st7920_screen *screen, struct st7920_chipset *chipset,
			 struct device *dev);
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

	/* These can only be read. */
	ST7920_COLUMNS,
	ST7920_ROWS,
	ST7920_SMALL,
};

/* The two that set fail with -ERANGE. */
unsigned int st7920_screen_get(struct st7920_screen *screen, enum st7920_setting setting);
int st7920_screen_set(struct st7920_screen *screen, enum st7920_setting setting,
		      unsigned int value);
void st7920_screen_get_cursor(struct st7920_screen *screen, unsigned int *row,
			      unsigned int *column);
int st7920_screen_set_cursor(struct st7920_screen *screen, unsigned int row, unsigned int column);

/* @rows has %ST7920_MAX_GLYPH_ROWS elements. */
void st7920_screen_get_glyph(struct st7920_screen *screen, unsigned int glyph, u16 *rows);
void st7920_screen_set_glyph(struct st7920_screen *screen, unsigned int glyph, const u16 *rows);

/*
 * Fonts are asked for in the name of @node: the loader leaves a devres behind,
 * which the panel's own device may be past taking.
 */
int st7920_screen_write(struct st7920_screen *screen, struct device *node,
			const struct st7920_write *write);
int st7920_screen_set_font(struct st7920_screen *screen, struct device *node, bool small);
void st7920_screen_write_codes(struct st7920_screen *screen, const u8 *bytes, size_t len);

/* Prints a row, or all text if @row is negative. @utf8 has room for a page. */
size_t st7920_screen_read(struct st7920_screen *screen, int row, char *utf8);

/*
 * Between the first and the last of these, the second gives the luma of a pixel of the
 * upright picture, for the caller to change that row. The next to its right is at *@stride.
 */
void st7920_screen_begin_picture(struct st7920_screen *screen);
u8 *st7920_screen_pixel(struct st7920_screen *screen, int x, int y, int *stride);
void st7920_screen_end_picture(struct st7920_screen *screen, bool shown, unsigned int shades);

/* From front to back. The panel's own text and graphics come before the idle windows. */
enum st7920_depth {
	ST7920_FAREWELL,
	ST7920_MESSAGE,
	ST7920_WINDOW,
	ST7920_IDLE_WINDOW,
};

/* In place of a time: that of the message which is continued, or else the setting. */
#define ST7920_USUAL_MS		(-1)

/*
 * Replace or continue the message or the farewell, as @depth says. A message stays for @ms.
 * Fails with -EILSEQ, -EFBIG, -ERANGE, -ENOMEM or -EINTR.
 */
int st7920_message_write(struct st7920_screen *screen, enum st7920_depth depth,
			 struct device *node, const struct st7920_write *write, int ms);

/* Read from the text of the message or the farewell. */
ssize_t st7920_message_read(struct st7920_screen *screen, enum st7920_depth depth, char *buf,
			    loff_t offset, size_t count);

/* Put the farewell in front for good. Returns false if there is none. */
bool st7920_farewell_show(struct st7920_screen *screen);

/*
 * Make a window for the calling process; it shows from its first write. The screen frees it when
 * it is closed or the device is unbound. Fails with -ENOMEM, or -EBUSY if too many are open.
 */
struct st7920_window *st7920_window_open(struct st7920_screen *screen, bool idle);
void st7920_window_close(struct st7920_screen *screen, struct st7920_window *window);

/* Show text or a PBM in a window. Fails with -EILSEQ or -EINTR. */
int st7920_window_write(struct st7920_screen *screen, struct st7920_window *window,
			struct device *node, const char *bytes, size_t len);

/* Print a line for each window that shows, from front to back, into a page of sysfs. */
ssize_t st7920_window_list(struct st7920_screen *screen, char *buf);

/* Reads from a PBM of the display. */
ssize_t st7920_screen_snapshot(struct st7920_screen *screen, struct device *node, char *buf,
			       loff_t offset, size_t count);

void st7920_screen_refresh(struct st7920_screen *screen);

/* Waits for the glass. Fails with -EIO, -ERESTARTSYS or -ENODEV. */
int st7920_screen_sync(struct st7920_screen *screen);

#endif
