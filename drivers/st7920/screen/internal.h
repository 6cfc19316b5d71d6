/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_INTERNAL_H
#define ST7920_INTERNAL_H

/* What the files of the screen layer share, behind screen.h. */

#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/sched.h>
#include <linux/workqueue.h>

#include "layout/message_pages.h"
#include "charlcd.h"
#include "holds.h"
#include "screen.h"
#include "window_log.h"

/*
 * Content that can hide the panel's own text and picture: a program's window, a timed message, or
 * the farewell (the text that shows after a halt).
 */
struct st7920_window {
	struct list_head link;		/* in the screen's stack, once the window shows */
	enum st7920_depth depth;
	bool boxed;			/* drawn in a box, with the scene behind it in view */
	bool dialog;			/* it holds the backlight, and may be followed by another */
	struct st7920_hold hold;
	struct st7920_window_log log;
	struct st7920_scene scene;
};

#define ST7920_MAX_WINDOWS	16

struct st7920_message;
struct st7920_file_window;

struct st7920_screen {
	struct st7920_shape shape;
	struct st7920_chipset *chipset;

	/* Taken before @lock by whoever may load a font. @lock is dropped during the load. */
	struct mutex load_lock;
	unsigned long missed_at;	/* in jiffies, when a load last failed */
	unsigned long again;		/* a bit for each missing font that gets another try */

	/* Protects the members below, except the works. No holder waits for the bus. */
	struct mutex lock;
	struct st7920_parts parts;
	u16 glyphs[ST7920_MAX_GLYPHS][ST7920_MAX_GLYPH_ROWS];
	struct st7920_scene scene;
	struct st7920_wanted wanted[ST7920_MAX_CHIPS];	/* the rendered scene */
	struct st7066_charlcd charlcd;
	struct list_head stack;			/* the windows that show, from front to back */
	struct st7920_file_window *files[ST7920_MAX_WINDOWS];	/* NULL where none is open */
	struct wait_queue_head *readers;	/* woken when a window's log grows; or NULL */
	struct st7920_holds holds;
	bool waiting;		/* the display keeps a closed dialog, as another may follow */

	/*
	 * The timed message and the farewell (the text shown after a halt), at the indexes
	 * %ST7920_MESSAGE and %ST7920_FAREWELL; NULL if there is none.
	 */
	struct st7920_message *messages[ST7920_WINDOW];
	struct st7920_writers message_writers[ST7920_WINDOW];
	unsigned int message_ms;

	struct delayed_work marquee;
	struct delayed_work blink;
	struct delayed_work flash;
	struct delayed_work wait_timer;
	struct delayed_work message_timer;
};

/* Set up the delayed works for the marquee, the cursor, the backlight's flash and the wait. */
void st7920_screen_init_timers(struct st7920_screen *screen);

/* Pass the rendered RAM to the chip layer, and start the marquee and blink timers if needed. */
void st7920_screen_show(struct st7920_screen *screen);

/* Render the panel's text, picture and windows, and show the result, unless the display waits. */
void st7920_screen_redraw(struct st7920_screen *screen);

/* Redraw, and end any wait. Call it after any change that a program has made. */
void st7920_screen_update(struct st7920_screen *screen);

/* Leave the display and the backlight as they are for a moment, in case another dialog follows. */
void st7920_screen_wait(struct st7920_screen *screen);

/*
 * Do @work, and again after loading each font or code page that it needed and lacked. The caller
 * holds both of the screen's locks. @screen->lock is dropped during a load, so graphics go on.
 * Returns the error of @work, or -EINTR.
 */
int st7920_with_fonts(struct st7920_screen *screen, struct device *node,
		      int (*work)(struct st7920_screen *screen, void *data), void *data);

/*
 * Write text to @scene, which is the panel's own or a window's. Returns 1 if its rows have changed.
 * The caller holds both of the screen's locks, and renders the result.
 */
int st7920_scene_write(struct st7920_screen *screen, struct st7920_scene *scene,
		       struct device *node, const struct st7920_write *write);

/* Set up a window of that depth, which shows nothing yet. @dots is for its picture, or NULL. */
void st7920_stack_init_window(struct st7920_screen *screen, struct st7920_window *window,
			      enum st7920_depth depth, u8 *dots);

/* Put a window in front of all with the same &enum st7920_depth. The caller updates the screen. */
void st7920_stack_add(struct st7920_screen *screen, struct st7920_window *window);

/* Take a window off the stack, if it is there. The caller updates the screen. */
void st7920_stack_remove(struct st7920_screen *screen, struct st7920_window *window);

/* Render one window into @screen->wanted, the RAM to send, and note which fonts it needs. */
void st7920_stack_render_window(struct st7920_screen *screen, struct st7920_window *window);

/*
 * Render all that is visible into @screen->wanted, the RAM to send. With @own_changed, render the
 * panel's own text and picture even if a window hides them.
 */
void st7920_stack_render(struct st7920_screen *screen, bool own_changed);

/*
 * Lay out again the text to be shown after a halt, as the font has changed. The caller holds both
 * of the screen's locks.
 */
void st7920_farewell_follow_font(struct st7920_screen *screen, struct device *node);

/* Show the message's next page, or remove the message when its time is up. */
void st7920_message_timer(struct work_struct *work);

/* Free the holds of the files that are still open, at unbinding. Call it before windows go. */
void st7920_light_free_all(struct st7920_screen *screen);

/* Free the windows that are still open, at unbinding. */
void st7920_window_free_all(struct st7920_screen *screen);

#endif
