/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_CHIP_H
#define ST7920_CHIP_H

/*
 * The chip layer: keeps the RAM and registers of a panel's controllers as the caller has asked, and
 * resends them regularly to repair faults. Only st7920_chipset_sync() and the calls for power
 * management wait for the bus.
 */

#include <linux/types.h>

struct dentry;
struct device;
struct st7920_bus;
struct st7920_chipset;
struct st7920_controller;

/*
 * The driver divides a controller's RAM into "lines": blocks that can be written after one address
 * instruction. A "unit" is the data at one address: a 16-bit word on the ST7920, a byte on the
 * ST7066.
 */
#define ST7920_LINE_BYTES	32
#define ST7920_LINE_WORDS	16
#define ST7920_CGRAM		0
#define ST7920_DDRAM		4
#define ST7920_GDRAM		8
#define ST7920_LINES		72

/*
 * The driver stores the ST7066's RAM in blocks that it calls lines: two for each row of DDRAM, and
 * one for each two glyphs of CGRAM.
 */
#define ST7066_ROW_BYTES	40
#define ST7066_SECOND_ROW	0x40
#define ST7066_DDRAM_BYTES	20
#define ST7066_CGRAM_BYTES	16

#define ST7920_MAX_CHIPS	2
#define ST7920_GLYPHS		4
#define ST7066_GLYPHS		8

/* The upper limit of every setting in milliseconds: an hour. */
#define ST7920_MAX_MS		3600000

enum st7920_cursor {
	ST7920_CURSOR_OFF,
	ST7920_CURSOR_UNDERLINE,
	ST7920_CURSOR_BLINK,
	ST7920_CURSOR_BOTH = ST7920_CURSOR_UNDERLINE | ST7920_CURSOR_BLINK,
};

/* What the holds ask of the backlight. A hold sets a level for a while, in place of the user's. */
struct st7920_light {
	u32 changes;		/* counts them: each shows the held level anew */
	bool held;		/* the backlight is on, even if the panel shows nothing */
	bool has_percent;	/* otherwise it has the user's level */
	bool never_dark;	/* in place of 0 it has the user's level, or else the highest */
	u8 percent;
};

/**
 * struct st7920_view - how the RAM is to be shown
 * @on: false for a blank panel in standby
 * @lit: the backlight is on; read only from the first controller's view, as is @light
 * @light: how the backlight is held
 * @cursor: an &enum st7920_cursor
 * @cursor_address: in DDRAM
 * @shift: display shift to the left, in DDRAM addresses
 * @scroll: vertical scroll address
 * @words: how many 16-bit words of each row of GDRAM can reach the display
 * @letters: Which character each CGRAM slot of an ST7066 stands for. A slot that gets another
 *	character is first taken off the display; if only its bitmap changes, it stays on.
 */
struct st7920_view {
	bool on;
	bool lit;
	struct st7920_light light;
	u8 cursor;
	u8 cursor_address;
	u8 shift;
	u8 scroll;
	u8 words;
	u16 letters[ST7066_GLYPHS];
};

struct st7920_wanted {
	u8 ram[ST7920_LINES][ST7920_LINE_BYTES];
	struct st7920_view view;
};

extern const struct st7920_controller st7920_controller;
extern const struct st7920_controller st7066_controller;
extern const struct st7920_controller st7066_one_line_controller;

/* Power the panel on and start its worker, until the device of @bus is unbound. */
struct st7920_chipset *st7920_chipset_create(struct st7920_bus *bus,
					     const struct st7920_controller *controller);

/* Show the worker's counters as debugfs files in @dir. */
void st7920_chipset_debugfs(struct st7920_chipset *chipset, struct dentry *dir);

/* Return the device of the panel's backlight, or NULL. */
struct device *st7920_chipset_backlight(struct st7920_chipset *chipset);

/* Return the level that the backlight shows during a hold, or -1 if there is no hold. */
int st7920_chipset_held_level(struct st7920_chipset *chipset);

/* Note that the user has set the backlight's level, which then shows in place of the held one. */
void st7920_chipset_level_was_set(struct st7920_chipset *chipset);

/*
 * Stop the worker, blank the panel and power it off. After st7920_chipset_shutdown() with @keep,
 * send the latest contents instead, and leave the panel on.
 */
void st7920_chipset_stop(struct st7920_chipset *chipset);

/* Power the panel on again, and resend all its RAM and registers. */
int st7920_chipset_resume(struct st7920_chipset *chipset);

/*
 * Stop the panel at system shutdown, and give up if the bus hangs. With @keep, the panel stays on
 * and shows the last contents that it was given, even if its device is then unbound.
 */
void st7920_chipset_shutdown(struct st7920_chipset *chipset, bool keep);

/*
 * Keep the worker from reading GDRAM data while the caller draws a picture, so that it sends
 * nothing that is about to be out of date.
 */
void st7920_chipset_pause(struct st7920_chipset *chipset);

/* Let the worker go on after st7920_chipset_pause(). */
void st7920_chipset_unpause(struct st7920_chipset *chipset);

/*
 * Copy the RAM and registers that are to be shown, and wake the worker to send them. @wanted has an
 * element for each controller, the upper one first.
 */
void st7920_chipset_show(struct st7920_chipset *chipset, const struct st7920_wanted *wanted);

/* Start a refresh, which sends all RAM and registers again. */
void st7920_chipset_refresh(struct st7920_chipset *chipset);

/*
 * Wait until the display shows all that was passed to st7920_chipset_show(). Fails with -EIO,
 * -ERESTARTSYS or, after st7920_chipset_cancel_syncs(), -ENODEV.
 */
int st7920_chipset_sync(struct st7920_chipset *chipset);

/* Make st7920_chipset_sync() fail with -ENODEV, also for the callers that are waiting. */
void st7920_chipset_cancel_syncs(struct st7920_chipset *chipset);

enum st7920_time {
	ST7920_REFRESH_INTERVAL_MS,	/* between background refreshes, or 0 for none */
	ST7920_DATA_DELAY_US,
	ST7920_COMMAND_DELAY_US,
	ST7920_TIMES,
};

/* Set the refresh interval or a bus delay. Fails with -ERANGE. */
int st7920_chipset_set_time(struct st7920_chipset *chipset, enum st7920_time time,
			    unsigned int value);

/* Return the refresh interval or a bus delay. */
unsigned int st7920_chipset_time(struct st7920_chipset *chipset, enum st7920_time time);

#endif
