/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_STAGE_H
#define ST7920_STAGE_H

/* What the files of the screen layer share, behind screen.h. */

#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "layout/layout.h"
#include "lcd_stream.h"
#include "screen.h"

struct st7920_farewell {
	struct st7920_piece piece;	/* @utf8, with a newline at its end */
	size_t written;
	char utf8[];
};

struct st7920_screen {
	struct st7920_shape shape;
	const struct st7920_layout *layout;
	struct st7920_chipset *chipset;

	/* Held around @lock by whoever may load a font, which lets go of @lock for that. */
	struct mutex load_lock;
	unsigned long missed_at;	/* in jiffies, when a load last failed */
	unsigned long again;		/* a bit for each missing font that gets another try */

	/* Protects the next five members. Nobody who holds it waits for the bus. */
	struct mutex lock;
	struct st7920_scene scene;
	struct st7920_wanted wanted[ST7920_MAX_CHIPS];	/* @scene, laid out */
	struct st7066_charlcd charlcd;
	struct st7920_farewell *farewell;	/* or NULL; changed under both locks */
	bool frozen;				/* it is shown, and nothing more will be */

	struct delayed_work marquee;
	struct delayed_work blink;
	struct delayed_work flash;
};

/* The first lays the scene out, and both hand it down. */
void st7920_screen_update(struct st7920_screen *screen);
void st7920_screen_show(struct st7920_screen *screen);

int st7920_screen_draft(struct st7920_screen *screen, struct device *node,
			const struct st7920_piece *piece);

#endif
