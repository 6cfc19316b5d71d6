/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_CORE_H
#define ST7920_CORE_H

/* What the files of the screen layer share, behind screen.h. */

#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/sched.h>
#include <linux/workqueue.h>

#include "layout/message_pages.h"
#include "charlcd.h"
#include "screen.h"

/* A scene that can stand in front of the panel's own: an open file, a message or the farewell. */
struct st7920_window {
	struct list_head link;		/* in the screen's stack, once it shows */
	enum st7920_depth depth;
	bool boxed;			/* it leaves what is behind it in view */
	struct st7920_scene scene;
};

#define ST7920_MAX_WINDOWS	16

struct st7920_message;
struct st7920_file_window;

struct st7920_screen {
	struct st7920_shape shape;
	struct st7920_chipset *chipset;

	/* Held around @lock by whoever may load a font, which lets go of @lock for that. */
	struct mutex load_lock;
	unsigned long missed_at;	/* in jiffies, when a load last failed */
	unsigned long again;		/* a bit for each missing font that gets another try */

	/* Protects the members up to the works. Nobody who holds it waits for the bus. */
	struct mutex lock;
	struct st7920_scene scene;
	struct st7920_wanted wanted[ST7920_MAX_CHIPS];	/* where it is laid out */
	struct st7066_charlcd charlcd;
	struct list_head stack;			/* the windows that show, from front to back */
	struct st7920_file_window *files[ST7920_MAX_WINDOWS];	/* NULL where none is open */

	/* By depth, or NULL. The second has text that ends in the middle of a character. */
	struct st7920_message *messages[ST7920_WINDOW];
	struct st7920_message *unfinished[ST7920_WINDOW];
	unsigned int message_ms;

	struct delayed_work marquee;
	struct delayed_work blink;
	struct delayed_work flash;
	struct delayed_work message_timer;
};

/* Hand the wanted RAM to the chip layer, and start the timers of what moves. */
void st7920_screen_show(struct st7920_screen *screen);

/* Render and show, after any change. */
void st7920_screen_update(struct st7920_screen *screen);

void st7920_screen_begin_loading(struct st7920_screen *screen);
int st7920_screen_load(struct st7920_screen *screen, struct device *node);

/* Put a window in front of all others of its depth; the caller then updates the screen. */
void st7920_stack_add(struct st7920_screen *screen, struct st7920_window *window);

/* Render one window into the wanted RAM, and note the fonts that it misses. */
void st7920_stack_render_window(struct st7920_screen *screen, struct st7920_window *window);

/* Render all that is seen into the wanted RAM. @own_changed is about the panel's own scene. */
void st7920_stack_render(struct st7920_screen *screen, bool own_changed);

/* Lay the farewell out again, after a change of font. The caller holds both locks. */
void st7920_farewell_follow_font(struct st7920_screen *screen, struct device *node);

/* Turn the message's page, or end it. */
void st7920_message_timer(struct work_struct *work);

/* Free the windows that are still open, at unbinding. */
void st7920_window_free_all(struct st7920_screen *screen);

#endif
