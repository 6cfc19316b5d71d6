/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_STAGE_H
#define ST7920_STAGE_H

/* What the files of the screen layer share, behind screen.h. */

#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "layout/layout.h"
#include "lcd_stream.h"
#include "screen.h"

struct st7920_notice {
	enum st7920_notice_kind kind;
	size_t written;
	size_t len;	/* with a newline at the end */
	char utf8[];
};

/* A newline alone is kept only as the start of what may follow. */
static inline bool st7920_notice_shows(const struct st7920_notice *notice)
{
	return notice && notice->len > 1;
}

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
	struct st7920_scene *cover;		/* in which a notice is laid out */
	struct st7920_notice *notices[ST7920_NOTICES];	/* or NULL */
	unsigned int message_ms;
	bool message_timed;
	bool frozen;				/* by the farewell, for good */

	struct delayed_work marquee;
	struct delayed_work blink;
	struct delayed_work flash;
	struct delayed_work message_end;
};

/* The first lays all out, the second hands it down, and the third does both. */
void st7920_screen_compose(struct st7920_screen *screen);
void st7920_screen_show(struct st7920_screen *screen);
void st7920_screen_update(struct st7920_screen *screen);

void st7920_screen_begin_loading(struct st7920_screen *screen);
int st7920_screen_load(struct st7920_screen *screen, struct device *node);

int st7920_notice_compose(struct st7920_screen *screen, const struct st7920_notice *notice);
int st7920_notice_prepare(struct st7920_screen *screen, struct device *node,
			  const struct st7920_notice *notice);

#endif
