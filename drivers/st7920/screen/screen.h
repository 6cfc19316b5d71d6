/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_SCREEN_H
#define ST7920_SCREEN_H

/*
 * The screen layer: what is to be shown. A front end takes the lock, changes
 * the scene and calls st7920_screen_update().
 */

#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "layout/layout.h"
#include "lcd_stream.h"

struct device;

struct st7920_farewell {
	struct st7920_piece piece;	/* @utf8, with a newline at its end */
	size_t written;
	char utf8[];
};

struct st7920_screen {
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

/* These find &st7920_scene.chips set. */
int st7920_scene_configure(struct st7920_scene *scene, struct device *dev, bool described);
int st7066_scene_configure(struct st7920_scene *scene, struct device *dev, bool described);

int st7920_screen_init(struct st7920_screen *screen, const struct st7920_layout *layout,
		       struct st7920_chipset *chipset, struct device *dev);
void st7920_screen_update(struct st7920_screen *screen);

/* For this layer's own use. */
void st7920_screen_show(struct st7920_screen *screen);
int st7920_screen_draft(struct st7920_screen *screen, struct device *node,
			const struct st7920_piece *piece);

/*
 * These take the lock themselves. Fonts are asked for in the name of @node: the
 * loader leaves a devres behind, which the panel's own device may be past taking.
 */
int st7920_screen_write(struct st7920_screen *screen, struct device *node,
			const struct st7920_piece *piece);
void st7920_screen_write_codes(struct st7920_screen *screen, const u8 *bytes, size_t len);
int st7920_screen_set_font(struct st7920_screen *screen, struct device *node, bool small);
void st7920_screen_set_pace(struct st7920_screen *screen, unsigned int step_ms);

int st7920_farewell_write(struct st7920_screen *screen, struct device *node, const char *utf8,
			  size_t len, bool append);
ssize_t st7920_farewell_read(struct st7920_screen *screen, char *buf, loff_t offset, size_t count);
bool st7920_farewell_show(struct st7920_screen *screen);

#endif
